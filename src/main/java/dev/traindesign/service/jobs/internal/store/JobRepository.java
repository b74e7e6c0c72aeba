package dev.traindesign.service.jobs.internal.store;

import dev.traindesign.service.jobs.JobStatus;
import dev.traindesign.service.web.ProblemException;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;

public interface JobRepository extends JpaRepository<Job, UUID>, JpaSpecificationExecutor<Job> {

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<Job> findLockedById(UUID id);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    List<Job> findLockedByExperimentIdOrderByPosition(UUID experimentId);

    List<Job> findByExperimentIdOrderByPosition(UUID experimentId);

    Optional<Job> findByIdempotencyKey(String key);

    /** Single jobs that ended before the time, and have no callback left to deliver. */
    @Query(
            "from Job where experimentId is null and endedAt < :time and callback.callbackDueAt is null order by position desc")
    List<Job> findExpired(Instant time, Limit limit);

    long countByStatusAndExperimentIdIsNull(JobStatus status);

    long countByStatusAndExperimentIdIsNotNull(JobStatus status);

    @Query(nativeQuery = true, value = "select body from job_solution where job_id = :id")
    Optional<String> findSolution(UUID id);

    @Modifying
    @Query(
            nativeQuery = true,
            value =
                    "insert into job_solution (job_id, body) values (:id, :body) on conflict (job_id) do update set body = excluded.body")
    void saveSolution(UUID id, String body);

    @Query(nativeQuery = true, value = "select body from job_start where job_id = :id")
    Optional<String> findStart(UUID id);

    @Modifying(flushAutomatically = true)
    @Query(nativeQuery = true, value = "insert into job_start (job_id, body) values (:id, :body)")
    void saveStart(UUID id, String body);

    /** An instance can be deleted between its look-up and the insert. */
    default void flushNewJobs() {
        try {
            flush();
        } catch (DataIntegrityViolationException e) {
            throw ProblemException.conflict(
                    "The instance was deleted while this request was under way. Upload it again.");
        }
    }

    /** Has PostgreSQL end this transaction if its node freezes, so that its locks do not hold up the others. */
    @Query(nativeQuery = true, value = "select set_config('idle_in_transaction_session_timeout', '10s', true)")
    String limitIdleTime();
}
