#include <gtest/gtest.h>

#include "support/mock_portal.hpp"

int main(int count, char** arguments) {
  bowline::hide_session_bus();
  testing::InitGoogleTest(&count, arguments);
  return RUN_ALL_TESTS();
}
