#include "server/lsp/inbox.h"

#include "server/lsp/log.h"

namespace camlet::lsp {
namespace {

bool is_edit(const protocol::Message& message) {
  return message.method == "textDocument/didChange" || message.method == "textDocument/didOpen" ||
         message.method == "textDocument/didClose";
}

}  // namespace

void Inbox::push(std::vector<protocol::Frame> frames) {
  if (frames.empty()) return;
  std::vector<Delivery> deliveries;
  deliveries.reserve(frames.size());
  for (protocol::Frame& frame : frames) {
    if (is_logged(LogLevel::Trace)) log(LogLevel::Trace, "<-- " + frame.body);
    const std::size_t bytes = sizeof(Delivery) + frame.body.size();
    deliveries.push_back({protocol::read_message(std::move(frame)), bytes});
  }
  {
    const std::lock_guard lock(mutex_);
    for (Delivery& delivery : deliveries) enqueue(std::move(delivery));
  }
  arrival_.notify_one();
}

void Inbox::enqueue(Delivery delivery) {
  using Kind = protocol::Message::Kind;
  const protocol::Message& message = delivery.message;
  if (message.kind == Kind::Notification && message.method == "$/cancelRequest") {
    const auto id = protocol::read_id(protocol::member(message.params, "id"));
    const auto request = id ? unanswered_.find(*id) : unanswered_.end();
    if (request != unanswered_.end()) *request->second = true;
    return;
  }
  if (message.kind == Kind::Request) {
    delivery.cancelled = unanswered_[message.id] = std::make_shared<std::atomic<bool>>(false);
  }
  ++messages_;
  edits_ += is_edit(message) ? 1 : 0;
  bytes_ += delivery.bytes;
  queue_.push_back(std::move(delivery));
}

void Inbox::close() {
  const std::lock_guard lock(mutex_);
  closed_ = true;
  arrival_.notify_one();
}

void Inbox::abandon() {
  abandoned_ = true;
  close();
}

std::optional<Delivery> Inbox::pop() {
  const std::lock_guard lock(mutex_);
  if (queue_.empty() || abandoned_) return std::nullopt;
  Delivery delivery = std::move(queue_.front());
  queue_.pop_front();
  --messages_;
  edits_ -= is_edit(delivery.message) ? 1 : 0;
  bytes_ -= delivery.bytes;
  return delivery;
}

void Inbox::finish(const Delivery& request) {
  const std::lock_guard lock(mutex_);
  // The client may have used the id again as soon as it had the answer.
  const auto entry = unanswered_.find(request.message.id);
  if (entry != unanswered_.end() && entry->second == request.cancelled) unanswered_.erase(entry);
}

bool Inbox::wait_for(std::chrono::milliseconds time) {
  std::unique_lock lock(mutex_);
  return arrival_.wait_for(lock, time, [&] { return closed_ || !queue_.empty(); });
}

bool Inbox::is_exhausted() {
  const std::lock_guard lock(mutex_);
  return abandoned_ || (closed_ && queue_.empty());
}

}  // namespace camlet::lsp
