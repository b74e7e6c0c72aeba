package dev.traindesign.service.jobs.internal.whatif;

import dev.traindesign.service.jobs.JobJson;
import dev.traindesign.service.jobs.JobStatus;
import dev.traindesign.service.jobs.internal.queue.JobSubmitter;
import dev.traindesign.service.jobs.internal.queue.Jobs;
import dev.traindesign.service.web.PageOf;
import dev.traindesign.service.web.Paging;
import dev.traindesign.service.web.ProblemException;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.UUID;
import org.springframework.data.domain.Sort;
import org.springframework.stereotype.Service;

/** Submits and finds what-ifs. Their jobs do the searching, and so carry them through crashes and restarts. */
@Service
class WhatIfs {
    private final WhatIfRepository repository;
    private final WhatIfRequestReader reader;
    private final PlanExchange exchange;
    private final JobSubmitter submitter;
    private final Jobs jobs;
    private final EntityManager entities;

    WhatIfs(
            WhatIfRepository repository,
            WhatIfRequestReader reader,
            PlanExchange exchange,
            JobSubmitter submitter,
            Jobs jobs,
            EntityManager entities) {
        this.repository = repository;
        this.reader = reader;
        this.exchange = exchange;
        this.submitter = submitter;
        this.jobs = jobs;
        this.entities = entities;
    }

    WhatIfJson submit(UUID jobId, byte[] body) {
        WhatIfRequest request = reader.read(jobs.get(jobId), body);
        return submitter.submitTogether(List.of(request.base(), request.changed()), sides -> {
            StoredWhatIf whatIf = new StoredWhatIf(request, sides.get(0), sides.get(1));
            entities.persist(whatIf);
            return whatIf.toJson(sides.get(0), sides.get(1));
        });
    }

    WhatIfJson get(UUID id) {
        return current(repository.findById(id).orElseThrow(() -> ProblemException.notFound("what-if", id)));
    }

    PageOf<WhatIfJson> of(UUID jobId, Paging paging) {
        Sort newestFirst = Sort.by(Sort.Direction.DESC, "createdAt", "id");
        return PageOf.of(repository
                .findByJobId(jobs.get(jobId).id(), paging.request(newestFirst))
                .map(this::current));
    }

    /** The first to look after both jobs have ended makes the exchange, so no node needs to watch for that. */
    private WhatIfJson current(StoredWhatIf whatIf) {
        JobJson base = jobs.get(whatIf.baseJobId());
        JobJson changed = jobs.get(whatIf.changedJobId());
        if (whatIf.exchanged() || base.status() != JobStatus.SUCCEEDED || changed.status() != JobStatus.SUCCEEDED) {
            return whatIf.toJson(base, changed);
        }
        exchange.run(whatIf.id(), base, changed);
        return get(whatIf.id());
    }
}
