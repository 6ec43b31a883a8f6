package org.headroom.uncertainty.store;

import java.util.Optional;
import org.springframework.data.repository.Repository;

interface StatisticsRepository extends Repository<StatisticsEntity, Long> {
    StatisticsEntity saveAndFlush(StatisticsEntity entity);

    Optional<StatisticsEntity> findByYearAndVersion(int year, int version);

    Optional<StatisticsEntity> findFirstByYearAndRevisionLessThanEqualOrderByVersionDesc(int year, long revision);
}
