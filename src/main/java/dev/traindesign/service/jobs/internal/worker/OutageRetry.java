package dev.traindesign.service.jobs.internal.worker;

import jakarta.persistence.PersistenceException;
import java.util.Optional;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.dao.InvalidDataAccessResourceUsageException;
import org.springframework.transaction.TransactionException;

/** One worker's way of sitting out a database outage. Failures that no retry can mend are thrown. */
final class OutageRetry {

    private static final Logger LOG = LoggerFactory.getLogger(OutageRetry.class);
    private static final long RETRY_MILLIS = 500;

    private boolean away;

    /** Empty if the database is away. */
    <T> Optional<T> tryOnce(Supplier<T> work) {
        try {
            T result = work.get();
            if (away) {
                away = false;
                LOG.info("The database is back");
            }
            return Optional.of(result);
        } catch (DataIntegrityViolationException
                | InvalidDataAccessApiUsageException
                | InvalidDataAccessResourceUsageException e) {
            throw e;
        } catch (DataAccessException | TransactionException | PersistenceException e) {
            if (!away) {
                away = true;
                LOG.warn("The database is away; the job's work is kept until it returns: {}", e.getMessage());
            }
            return Optional.empty();
        }
    }

    /** Tries until the database answers, or the node's shutdown runs out of patience and interrupts. */
    <T> T untilAnswered(Supplier<T> work) throws InterruptedException {
        Optional<T> result = tryOnce(work);
        while (result.isEmpty()) {
            Thread.sleep(RETRY_MILLIS);
            result = tryOnce(work);
        }
        return result.get();
    }
}
