#pragma once

#include "plugin/sdk/conformance/random_problems.hpp"
