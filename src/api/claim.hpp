#pragma once

#include <memory>
#include <stdexcept>

namespace ratchet {

// The only way to the state of a public object, held for the length of a call. The state has an atomic flag `claimed`.
template <class State>
class Claim {
 public:
  explicit Claim(const std::unique_ptr<State>& state) : state_(state.get()) {
    if (state_ == nullptr) throw std::logic_error("this solver was moved from");
    if (state_->claimed.exchange(true)) throw std::logic_error("this solver is in the middle of another call");
  }
  Claim(const Claim&) = delete;
  Claim& operator=(const Claim&) = delete;
  ~Claim() { state_->claimed = false; }

  State* operator->() const { return state_; }

 private:
  State* state_;
};

}  // namespace ratchet
