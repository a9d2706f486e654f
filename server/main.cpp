#include "server/command.h"

int main(int argc, char** argv) { return camlet::cli::run(argc, argv); }
