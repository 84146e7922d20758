#pragma once

#include <memory>
#include <optional>

namespace bowline {

/// A value that is made again whenever what it was made from differs, so nobody has to remember to refresh it.
template <class Key, class Value>
class Memo {
 public:
  /// `make` returns the value, which need not be movable.
  template <class Make>
  const Value& get(const Key& key, const Make& make) {
    if (key_ != key) {
      value_ = std::shared_ptr<const Value>(new Value(make()));
      key_ = key;
      ++serial_;
    }
    return *value_;
  }
  /// Differs for each value made.
  std::size_t serial() const { return serial_; }
  /// Keeps the present value alive past the next change.
  std::shared_ptr<const Value> share() const { return value_; }

 private:
  std::optional<Key> key_;
  std::shared_ptr<const Value> value_;
  std::size_t serial_ = 0;
};

}  // namespace bowline
