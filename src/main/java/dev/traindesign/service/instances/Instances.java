package dev.traindesign.service.instances;

import dev.traindesign.format.FileFormat;
import dev.traindesign.format.InstanceFiles;
import dev.traindesign.format.ParsedInstance;
import dev.traindesign.model.Instance;
import dev.traindesign.service.web.PageOf;
import dev.traindesign.service.web.Paging;
import dev.traindesign.service.web.ProblemException;
import java.net.URI;
import java.time.Clock;
import java.util.Optional;
import java.util.UUID;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.data.domain.Sort;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The stored instances. They never change. */
@Service
public class Instances {
    private static final Sort NEWEST_FIRST = Sort.by(Sort.Direction.DESC, "createdAt", "id");

    private final InstanceRepository repository;
    private final Clock clock;

    Instances(InstanceRepository repository, Clock clock) {
        this.repository = repository;
        this.clock = clock;
    }

    /** Joins the caller's transaction, in which the row can be referred to at once. */
    @Transactional
    public InstanceSummaryJson store(ParsedInstance parsed) {
        InstanceSummaryJson summary = repository
                .saveAndFlush(new StoredInstance(parsed, clock.instant()))
                .summary();
        repository.saveContent(summary.id(), InstanceFiles.write(parsed.instance(), FileFormat.JSON));
        return summary;
    }

    public Optional<InstanceSummaryJson> find(UUID id) {
        return repository.findById(id).map(StoredInstance::summary);
    }

    /** Answers the request with 404 if there is none. */
    public InstanceSummaryJson summary(UUID id) {
        return find(id).orElseThrow(() -> notFound(id));
    }

    /** Answers the request with 404 if there is none. */
    public Instance load(UUID id) {
        return InstanceFiles.readStored(repository.findContent(id).orElseThrow(() -> notFound(id)));
    }

    /** The answer to a request that stored an instance. */
    public static ResponseEntity<InstanceSummaryJson> created(InstanceSummaryJson summary) {
        return ResponseEntity.created(URI.create("/instances/" + summary.id())).body(summary);
    }

    PageOf<InstanceSummaryJson> list(Paging paging) {
        return PageOf.of(repository.findAll(paging.request(NEWEST_FIRST)).map(StoredInstance::summary));
    }

    @Transactional
    void delete(UUID id) {
        try {
            if (repository.remove(id) == 0) {
                throw notFound(id);
            }
        } catch (DataIntegrityViolationException e) {
            throw ProblemException.conflict(
                    "Jobs or experiments use this instance. Delete them first: /jobs?instanceId=" + id
                            + " lists the jobs.");
        }
    }

    private static ProblemException notFound(UUID id) {
        return ProblemException.notFound("instance", id);
    }
}
