package dev.traindesign.service.jobs.internal.store;

import java.util.List;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;

public interface RunRepository extends JpaRepository<Run, Run.Key> {

    List<Run> findByJobIdOrderByNumber(UUID jobId);
}
