#pragma once

#include <mutex>
#include <span>
#include <vector>

#include "cdcl/short_clauses.hpp"
#include "model/definitions.hpp"
#include "model/general_integers.hpp"
#include "proof/model_proof.hpp"
#include "support/common_objects.hpp"

namespace ratchet {

// A model and the read-only tables that follow from it, of which all workers share one copy.
class SharedModel {
 public:
  explicit SharedModel(const Model& model, proof::ModelProof* proof = nullptr);

  const Model& model() const { return model_; }
  proof::ModelProof* proof() const { return proof_; }          // if one is being written
  std::span<const Lit> relaxers() const { return relaxers_; }  // see find_relaxers
  std::span<const RowId> soft_rows() const { return soft_rows_; }
  std::uint64_t soft_literals() const { return soft_literals_; }

  const GeneralIntegers& integers() const { return common<GeneralIntegers>(model_); }  // found at the first call
  const Definitions& definitions() const { return common<Definitions>(model_); }       // likewise

  std::shared_ptr<const cdcl::ShortClauses> short_clauses() const {  // likewise
    const std::scoped_lock lock(mutex_);
    return objects_.get<cdcl::ShortClauses>(model_);
  }

  // The one object of this type that all workers have in common, made from the arguments of the first to ask. It must
  // guard itself.
  template <class Object, class... Arguments>
  Object& common(const Arguments&... arguments) const {
    const std::scoped_lock lock(mutex_);
    return *objects_.get<Object>(arguments...);
  }

 private:
  const Model& model_;
  proof::ModelProof* proof_;
  std::vector<Lit> relaxers_;
  std::vector<RowId> soft_rows_;
  std::uint64_t soft_literals_ = 0;
  mutable std::mutex mutex_;
  mutable CommonObjects objects_;
};

}  // namespace ratchet
