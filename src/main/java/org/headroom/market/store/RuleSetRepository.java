package org.headroom.market.store;

import java.util.List;
import java.util.Optional;
import org.springframework.data.repository.Repository;

interface RuleSetRepository extends Repository<RuleSetEntity, RuleSetEntity.Key> {
    RuleSetEntity saveAndFlush(RuleSetEntity entity);

    Optional<RuleSetEntity> findById(RuleSetEntity.Key id);

    Optional<RuleSetEntity> findFirstByIdNameOrderByIdVersionDesc(String name);

    List<RuleSetEntity> findAllByOrderByRecordedAtAscIdNameAsc();
}
