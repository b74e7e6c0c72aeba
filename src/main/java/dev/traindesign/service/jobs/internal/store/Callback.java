package dev.traindesign.service.jobs.internal.store;

import dev.traindesign.service.jobs.CallbackJson;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A job's callback, in the job's own row. Once it is due, only the outbox's statements change it. */
@Embeddable
class Callback {

    private String callbackUrl;

    @Enumerated(EnumType.STRING)
    private CallbackJson.Status callbackStatus;

    private int callbackAttempts;
    private @Nullable Instant callbackAttemptedAt;
    private @Nullable Instant callbackDueAt;
    private @Nullable String callbackError;

    protected Callback() {}

    Callback(String url) {
        callbackUrl = url;
        callbackStatus = CallbackJson.Status.WAITING;
    }

    /** Null if the job has none. */
    static @Nullable Callback of(ResultSet row) throws SQLException {
        String url = row.getString("callback_url");
        if (url == null) {
            return null;
        }
        Callback callback = new Callback(url);
        callback.callbackStatus = CallbackJson.Status.valueOf(row.getString("callback_status"));
        callback.callbackAttempts = row.getInt("callback_attempts");
        callback.callbackAttemptedAt = Job.instant(row, "callback_attempted_at");
        callback.callbackDueAt = Job.instant(row, "callback_due_at");
        callback.callbackError = row.getString("callback_error");
        return callback;
    }

    void fallDue(Instant now) {
        callbackStatus = CallbackJson.Status.PENDING;
        callbackDueAt = now;
    }

    String url() {
        return callbackUrl;
    }

    CallbackJson toJson() {
        return new CallbackJson(callbackStatus, callbackAttempts, callbackAttemptedAt, callbackDueAt, callbackError);
    }
}
