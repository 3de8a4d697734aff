#pragma once

#include <string>
#include <string_view>

#include <boost/test/unit_test.hpp>

#include "framework_stub/base/errors.hpp"

namespace eligo::testing {

/// The message of the Failure that `action` must throw.
template <class Failure = host::BadInput, class Action>
std::string refusal(Action action) {
  try {
    action();
  } catch (const Failure& failure) {
    return failure.what();
  }
  return "(nothing was refused)";
}

inline boost::test_tools::assertion_result mentions(const std::string& text,
                                                    std::string_view part) {
  boost::test_tools::assertion_result result(text.find(part) != std::string::npos);
  result.message() << "no \"" << part << "\" in \"" << text << '"';
  return result;
}

}  // namespace eligo::testing
