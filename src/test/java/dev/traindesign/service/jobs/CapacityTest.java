package dev.traindesign.service.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.service.jobs.Capacity.Demand;
import dev.traindesign.service.jobs.Capacity.Share;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CapacityTest {

    @Test
    void aJobAloneHasEveryCoreAndSharesThemWhenOthersCome() {
        Capacity capacity = new Capacity(8, 100);
        Share first = capacity.request(new Demand(1, 8, 10));
        assertThat(first.due()).isEqualTo(8);

        Share fixed = capacity.request(new Demand(3, 3, 10));
        Share second = capacity.request(new Demand(1, 8, 10));
        assertThat(List.of(first.due(), fixed.due(), second.due())).containsExactly(3, 3, 2);

        fixed.close();
        second.close();
        assertThat(first.due()).isEqualTo(8);
    }

    @Test
    void aJobWaitsForHeapAndIsNotOvertaken() {
        Capacity capacity = new Capacity(4, 100);
        Share running = capacity.request(new Demand(1, 1, 60));
        Share large = capacity.request(new Demand(1, 1, 60));
        Share small = capacity.request(new Demand(1, 1, 1));
        assertThat(List.of(large.due(), small.due())).containsExactly(0, 0);
        assertThat(capacity.jobsAreWaiting()).isTrue();
        assertThat(capacity.tryReserveHeap(1)).isEmpty();

        running.close();
        assertThat(List.of(large.due(), small.due())).containsExactly(1, 1);
    }

    @Test
    void aReservationHoldsItsHeapUntilItIsClosed() {
        Capacity capacity = new Capacity(2, 100);
        Capacity.Reservation reservation = capacity.tryReserveHeap(70).orElseThrow();
        assertThat(capacity.tryReserveHeap(31)).isEmpty();
        Share job = capacity.request(new Demand(1, 2, 50));
        assertThat(job.due()).isZero();

        reservation.close();
        reservation.close();
        assertThat(job.due()).isEqualTo(2);
        assertThat(capacity.searchesHoldEveryCore()).isTrue();
        assertThat(capacity.tryReserveHeap(51)).isEmpty();
    }

    @Test
    void whateverComesAndGoesTheAdmittedStayWithinCoresAndHeap() {
        Random random = new Random(1);
        for (int cores = 1; cores <= 12; cores++) {
            Capacity capacity = new Capacity(cores, 1000);
            List<Share> shares = new ArrayList<>();
            Map<Share, Demand> demands = new HashMap<>();
            for (int step = 0; step < 500; step++) {
                if (shares.isEmpty() || random.nextBoolean()) {
                    int least = 1 + random.nextInt(cores);
                    Demand demand = random.nextBoolean()
                            ? new Demand(1, cores, random.nextInt(600))
                            : new Demand(least, least, random.nextInt(600));
                    Share share = capacity.request(demand);
                    shares.add(share);
                    demands.put(share, demand);
                } else {
                    shares.remove(random.nextInt(shares.size())).close();
                }
                List<Share> admitted =
                        shares.stream().filter(share -> share.due() > 0).toList();
                assertThat(admitted).isEqualTo(shares.subList(0, admitted.size()));
                assertThat(admitted.isEmpty()).isEqualTo(shares.isEmpty());
                assertThat(admitted.stream().mapToInt(Share::due).sum()).isLessThanOrEqualTo(cores);
                assertThat(admitted.stream()
                                .mapToLong(share -> demands.get(share).heapBytes())
                                .sum())
                        .isLessThanOrEqualTo(1000);
                admitted.forEach(share -> assertThat(share.due())
                        .isBetween(
                                demands.get(share).leastThreads(),
                                demands.get(share).mostThreads()));
            }
        }
    }
}
