#pragma once

#include "plugin/sdk/conformance/brute_force.hpp"
