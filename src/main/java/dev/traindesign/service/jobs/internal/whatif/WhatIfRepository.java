package dev.traindesign.service.jobs.internal.whatif;

import jakarta.persistence.LockModeType;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;

interface WhatIfRepository extends JpaRepository<StoredWhatIf, UUID> {
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<StoredWhatIf> findLockedById(UUID id);

    Page<StoredWhatIf> findByJobId(UUID jobId, Pageable page);
}
