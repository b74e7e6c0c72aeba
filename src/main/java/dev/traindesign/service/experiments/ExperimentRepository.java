package dev.traindesign.service.experiments;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;

interface ExperimentRepository extends JpaRepository<Experiment, UUID> {
    /** A number of one experiment's jobs that stand alike. */
    record JobGroup(
            UUID experimentId, String status, @Nullable String stopReason, long count) {}

    /** Counts in the database, since a page of experiments may have a million jobs. */
    @Query(
            nativeQuery = true,
            value =
                    "select experiment_id, status, stop_reason, count(*) from job where experiment_id in (:ids) group by 1, 2, 3")
    List<JobGroup> countJobs(Collection<UUID> ids);

    /** Those of the instances that exist, which then cannot be deleted until the transaction ends. */
    @Query(nativeQuery = true, value = "select id from instance where id in (:ids) for key share")
    List<UUID> holdInstances(Collection<UUID> ids);

    @Modifying
    @Query(nativeQuery = true, value = "delete from experiment where id = :id")
    int remove(UUID id);

    /** Makes all nodes take turns at storing the suite, until the transaction ends. */
    @Modifying
    @Query(nativeQuery = true, value = "lock table suite_instance in share row exclusive mode")
    void lockSuite();

    @Query(nativeQuery = true, value = "select instance_id from suite_instance where name = :name")
    Optional<UUID> findSuiteInstance(String name);

    @Modifying
    @Query(nativeQuery = true, value = "insert into suite_instance (name, instance_id) values (:name, :instanceId)")
    void saveSuiteInstance(String name, UUID instanceId);
}
