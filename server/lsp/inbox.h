#pragma once

// The only state that the I/O thread and the workspace's thread share.

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <deque>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <vector>

#include "protocol/message.h"

namespace camlet::lsp {

struct Delivery {
  [[nodiscard]] bool is_cancelled() const { return cancelled && *cancelled; }

  protocol::Message message;
  std::size_t bytes = 0;
  std::shared_ptr<std::atomic<bool>> cancelled;  // Only for a request.
};

class Inbox {
 public:
  // Parses on the calling thread, and queues the messages together so that a burst is seen whole.
  // A cancellation is not queued: it takes effect at once.
  void push(std::vector<protocol::Frame> frames);
  // No more will come; what is queued is still served.
  void close();
  // The client is gone; nothing more is served.
  void abandon();

  [[nodiscard]] std::optional<Delivery> pop();
  // Forgets a request that has been answered.
  void finish(const Delivery& request);
  // Whether a message or the end of input arrived in time.
  bool wait_for(std::chrono::milliseconds time);
  // Closed and empty, or abandoned.
  [[nodiscard]] bool is_exhausted();

  // These take no lock, and so may be asked between the items of an analysis.
  [[nodiscard]] bool is_abandoned() const { return abandoned_; }
  [[nodiscard]] bool holds_messages() const { return messages_ > 0; }
  [[nodiscard]] bool holds_edits() const { return edits_ > 0; }
  [[nodiscard]] std::size_t queued_bytes() const { return bytes_; }

 private:
  void enqueue(Delivery delivery);

  std::mutex mutex_;
  std::condition_variable arrival_;
  std::deque<Delivery> queue_;
  std::map<protocol::RequestId, std::shared_ptr<std::atomic<bool>>> unanswered_;
  bool closed_ = false;
  std::atomic<bool> abandoned_ = false;
  std::atomic<std::size_t> messages_ = 0;
  std::atomic<std::size_t> edits_ = 0;
  std::atomic<std::size_t> bytes_ = 0;
};

}  // namespace camlet::lsp
