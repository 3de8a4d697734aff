#include "framework_stub/cli/program.hpp"

int main(int argc, char** argv) { return static_cast<int>(eligo::host::run_program(argc, argv)); }
