#pragma once

#include <compare>
#include <cstdint>
#include <vector>

namespace bowline {

/// An index that cannot be mixed up with an index of another kind.
template <class Tag>
class Id {
 public:
  constexpr Id() = default;
  constexpr explicit Id(std::size_t index) : index_(static_cast<std::uint32_t>(index)) {}
  constexpr std::size_t index() const { return index_; }
  auto operator<=>(const Id&) const = default;

 private:
  std::uint32_t index_ = 0;
};

/// A run of consecutive ids, for range-based loops.
template <class Key>
class IdRange {
 public:
  struct Iterator {
    std::size_t index;
    Key operator*() const { return Key(index); }
    void operator++() { ++index; }
    bool operator==(const Iterator&) const = default;
  };

  IdRange() = default;
  IdRange(std::size_t begin, std::size_t end) : begin_(begin), end_(end) {}
  Iterator begin() const { return {begin_}; }
  Iterator end() const { return {end_}; }
  Key front() const { return Key(begin_); }
  Key back() const { return Key(end_ - 1); }
  std::size_t size() const { return end_ - begin_; }

 private:
  std::size_t begin_ = 0;
  std::size_t end_ = 0;
};

/// A vector that is indexed by one kind of id only.
template <class Key, class Value>
class IdVector {
 public:
  IdVector() = default;
  explicit IdVector(std::size_t count, const Value& value = {}) : values_(count, value) {}

  decltype(auto) operator[](Key key) { return values_[key.index()]; }
  decltype(auto) operator[](Key key) const { return values_[key.index()]; }
  bool operator==(const IdVector&) const = default;

  Key add(Value value) {
    values_.push_back(std::move(value));
    return Key(values_.size() - 1);
  }
  template <class Predicate>
  void erase_if(const Predicate& predicate) {
    std::erase_if(values_, predicate);
  }
  void erase(Key key) { values_.erase(values_.begin() + static_cast<std::ptrdiff_t>(key.index())); }
  void reserve(std::size_t count) { values_.reserve(count); }

  IdRange<Key> ids() const { return {0, values_.size()}; }
  bool has(Key key) const { return key.index() < values_.size(); }
  std::size_t size() const { return values_.size(); }
  bool empty() const { return values_.empty(); }
  auto begin() { return values_.begin(); }
  auto end() { return values_.end(); }
  auto begin() const { return values_.begin(); }
  auto end() const { return values_.end(); }
  const std::vector<Value>& values() const { return values_; }

 private:
  std::vector<Value> values_;
};

/// Joins lambdas into one visitor for std::visit.
template <class... Cases>
struct Overloaded : Cases... {
  using Cases::operator()...;
};
template <class... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

}  // namespace bowline
