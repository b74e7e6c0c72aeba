package dev.traindesign.service.jobs.internal.http;

import dev.traindesign.service.jobs.JobJson;
import dev.traindesign.service.web.ProblemException;
import java.time.Duration;
import java.util.UUID;
import org.springframework.web.context.request.async.DeferredResult;

/** A request that waits for a job's end. If its time runs out first, it gets the job as it then stands. */
final class LongPoll implements JobWatcher.Watch {

    /** The watch keeps its own time, as the container looks only once a second. This is for when the database hangs. */
    private static final Duration CONTAINER_MARGIN = Duration.ofSeconds(10);

    private final DeferredResult<JobJson> answer;
    private final long deadline;
    private volatile JobJson latest;

    private LongPoll(JobJson job, Duration patience) {
        latest = job;
        deadline = System.nanoTime() + patience.toNanos();
        answer = new DeferredResult<>(patience.plus(CONTAINER_MARGIN).toMillis(), () -> latest);
    }

    static DeferredResult<JobJson> await(JobWatcher watcher, JobJson job, Duration patience) {
        LongPoll watch = new LongPoll(job, patience);
        watch.seen(job);
        if (!watch.answer.hasResult()) {
            watch.answer.onCompletion(() -> watcher.remove(watch));
            watcher.add(watch);
        }
        return watch.answer;
    }

    @Override
    public UUID jobId() {
        return latest.id();
    }

    @Override
    public void seen(JobJson job) {
        latest = job;
        if (job.status().ended() || System.nanoTime() - deadline >= 0) {
            answer.setResult(job);
        }
    }

    @Override
    public void gone() {
        answer.setErrorResult(ProblemException.notFound("job", jobId()));
    }

    @Override
    public void unreadable(RuntimeException cause) {
        answer.setErrorResult(cause);
    }

    @Override
    public void dismiss() {
        answer.setResult(latest);
    }
}
