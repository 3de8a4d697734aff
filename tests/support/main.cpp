#define BOOST_TEST_MODULE eligo
#include <boost/test/unit_test.hpp>
