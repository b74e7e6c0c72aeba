package dev.traindesign.service.jobs.internal.node;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.service.jobs.internal.node.ResourceAllocator.Demand;
import dev.traindesign.service.jobs.internal.node.ResourceAllocator.Share;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ResourceAllocatorTest {

    @Test
    void aJobAloneHasEveryCoreAndSharesThemWhenOthersCome() {
        ResourceAllocator allocator = new ResourceAllocator(8, 100);
        Share first = allocator.request(new Demand(1, 8, 10));
        assertThat(first.due()).isEqualTo(8);

        Share fixed = allocator.request(new Demand(3, 3, 10));
        Share second = allocator.request(new Demand(1, 8, 10));
        assertThat(List.of(first.due(), fixed.due(), second.due())).containsExactly(3, 3, 2);

        fixed.close();
        second.close();
        assertThat(first.due()).isEqualTo(8);
    }

    @Test
    void aJobWaitsForHeapAndIsNotOvertaken() {
        ResourceAllocator allocator = new ResourceAllocator(4, 100);
        Share running = allocator.request(new Demand(1, 1, 60));
        Share large = allocator.request(new Demand(1, 1, 60));
        Share small = allocator.request(new Demand(1, 1, 1));
        assertThat(List.of(large.due(), small.due())).containsExactly(0, 0);
        assertThat(allocator.jobsAreWaiting()).isTrue();
        assertThat(allocator.tryReserveHeap(1)).isEmpty();

        running.close();
        assertThat(List.of(large.due(), small.due())).containsExactly(1, 1);
    }

    @Test
    void aReservationHoldsItsHeapUntilItIsClosed() {
        ResourceAllocator allocator = new ResourceAllocator(2, 100);
        ResourceAllocator.Reservation reservation = allocator.tryReserveHeap(70).orElseThrow();
        assertThat(allocator.tryReserveHeap(31)).isEmpty();
        Share job = allocator.request(new Demand(1, 2, 50));
        assertThat(job.due()).isZero();

        reservation.close();
        reservation.close();
        assertThat(job.due()).isEqualTo(2);
        assertThat(allocator.searchesHoldEveryCore()).isTrue();
        assertThat(allocator.tryReserveHeap(51)).isEmpty();
    }

    @Test
    void whateverComesAndGoesTheAdmittedStayWithinCoresAndHeap() {
        Random random = new Random(1);
        for (int cores = 1; cores <= 12; cores++) {
            ResourceAllocator allocator = new ResourceAllocator(cores, 1000);
            List<Share> shares = new ArrayList<>();
            Map<Share, Demand> demands = new HashMap<>();
            for (int step = 0; step < 500; step++) {
                if (shares.isEmpty() || random.nextBoolean()) {
                    int least = 1 + random.nextInt(cores);
                    Demand demand = random.nextBoolean()
                            ? new Demand(1, cores, random.nextInt(600))
                            : new Demand(least, least, random.nextInt(600));
                    Share share = allocator.request(demand);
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
