package dev.traindesign.service.jobs.internal.callbacks;

import dev.traindesign.model.Fault;
import dev.traindesign.service.jobs.JobJson;
import dev.traindesign.service.jobs.internal.callbacks.CallbackOutbox.Attempt;
import dev.traindesign.service.jobs.internal.node.BackgroundService;
import dev.traindesign.service.jobs.internal.node.BackgroundTasks;
import dev.traindesign.service.jobs.internal.store.JobViews;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Posts the callbacks that are due, several at once so that a slow receiver holds up no other. */
@Component
class CallbackSender extends BackgroundService {

    static final Duration TIMEOUT = Duration.ofSeconds(15);

    private static final Logger LOG = LoggerFactory.getLogger(CallbackSender.class);
    private static final Duration POLLING = Duration.ofMillis(250);
    private static final int MOST_AT_ONCE = 32;

    private final Semaphore freeSenders = new Semaphore(MOST_AT_ONCE);
    private final Executor senders = Executors.newCachedThreadPool(BackgroundTasks.daemons("callback"));
    private final CallbackOutbox outbox;
    private final CallbackUrls urls;
    private final WebhookSigner signer;
    private final JobViews views;
    private final JsonMapper mapper;
    private final Clock clock;

    CallbackSender(
            CallbackOutbox outbox,
            CallbackUrls urls,
            WebhookSigner signer,
            JobViews views,
            JsonMapper mapper,
            Clock clock) {
        super("callbacks", 1);
        this.outbox = outbox;
        this.urls = urls;
        this.signer = signer;
        this.views = views;
        this.mapper = mapper;
        this.clock = clock;
    }

    /** A node with callbacks off leaves them to the others. */
    @Override
    protected void schedule(ScheduledExecutorService timer) {
        if (urls.anyAllowed()) {
            HttpClient client = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .followRedirects(HttpClient.Redirect.NEVER)
                    .build();
            BackgroundTasks.repeat(timer, POLLING, () -> sendDue(client));
        }
    }

    private void sendDue(HttpClient client) {
        while (isRunning() && freeSenders.availablePermits() > 0) {
            Attempt attempt = outbox.take().orElse(null);
            if (attempt == null) {
                return;
            }
            freeSenders.acquireUninterruptibly();
            senders.execute(() -> {
                try {
                    views.find(attempt.jobId()).ifPresent(job -> send(client, attempt, job));
                } catch (RuntimeException e) {
                    LOG.warn("The callback of job {} will be tried again: {}", attempt.jobId(), e.toString());
                } finally {
                    freeSenders.release();
                }
            });
        }
    }

    private void send(HttpClient client, Attempt attempt, JobJson job) {
        if (!urls.allows(attempt.url())) {
            retry(attempt, "The URL no longer lies under TRAINDESIGN_CALLBACK_URLS.", Duration.ZERO);
            return;
        }
        try {
            // The answer's body is not read: it could be endless.
            HttpResponse<InputStream> answer =
                    client.send(request(attempt, job), HttpResponse.BodyHandlers.ofInputStream());
            answer.body().close();
            int status = answer.statusCode();
            String refusal =
                    "The receiver answered " + status + (status / 100 == 3 ? ", and redirects are not followed." : ".");
            if (status / 100 == 2) {
                outbox.delivered(attempt);
            } else if (status == HttpStatus.GONE.value()) {
                outbox.giveUp(attempt, refusal);
            } else {
                retry(attempt, refusal, retryAfter(answer));
            }
        } catch (HttpTimeoutException e) {
            retry(attempt, "The receiver did not answer within " + TIMEOUT.toSeconds() + " s.", Duration.ZERO);
        } catch (IOException | IllegalArgumentException e) {
            retry(attempt, "The receiver could not be reached: " + Fault.printable(e.toString()), Duration.ZERO);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private HttpRequest request(Attempt attempt, JobJson job) {
        byte[] body = mapper.writeValueAsBytes(JobEndedJson.of(job));
        String id = "msg_" + job.id();
        long now = clock.instant().getEpochSecond();
        return HttpRequest.newBuilder(attempt.url())
                .timeout(TIMEOUT)
                .header(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON_VALUE)
                .header(HttpHeaders.USER_AGENT, "train-design")
                .header("webhook-id", id)
                .header("webhook-timestamp", Long.toString(now))
                .header("webhook-signature", signer.sign(id, now, body))
                .POST(HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
    }

    private static Duration retryAfter(HttpResponse<?> answer) {
        return answer.headers()
                .firstValue(HttpHeaders.RETRY_AFTER)
                .filter(seconds -> seconds.matches("\\d{1,9}"))
                .map(seconds -> Duration.ofSeconds(Long.parseLong(seconds)))
                .orElse(Duration.ZERO);
    }

    private void retry(Attempt attempt, String error, Duration asked) {
        LOG.warn("Attempt {} at the callback of job {} failed. {}", attempt.number(), attempt.jobId(), error);
        outbox.retry(attempt, error, asked);
    }
}
