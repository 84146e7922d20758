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
    if (key_ != key) keep(key, std::shared_ptr<Value>(new Value(make())));
    return *value_;
  }

  /// Takes a value that was made elsewhere.
  void keep(const Key& key, std::shared_ptr<Value> value) {
    value_ = std::move(value);
    key_ = key;
    ++serial_;
  }

  /// Changes the value in place to suit a new key, unless it is shared. If `change` returns false the value is spoilt,
  /// and will be made again.
  template <class Change>
  void amend(const Key& key, const Change& change) {
    if (value_.use_count() != 1) return;
    key_.reset();
    if (change(*value_)) keep(key, value_);
  }

  const std::optional<Key>& key() const { return key_; }
  const Value& value() const { return *value_; }
  /// Differs for each value made.
  std::size_t serial() const { return serial_; }
  /// Keeps the present value alive past the next change.
  std::shared_ptr<const Value> share() const { return value_; }

 private:
  std::optional<Key> key_;
  std::shared_ptr<Value> value_;
  std::size_t serial_ = 0;
};

}  // namespace bowline
