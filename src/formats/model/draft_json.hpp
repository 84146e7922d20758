#pragma once

#include "formats/json/json_fields.hpp"

namespace bowline {

Json json_of(const Draft& draft);
Draft read_draft(const Field& field);

}  // namespace bowline
