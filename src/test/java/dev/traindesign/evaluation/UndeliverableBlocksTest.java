package dev.traindesign.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.model.Block;
import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Link;
import dev.traindesign.model.MissedReason;
import dev.traindesign.model.MissedReason.Code;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Station;
import dev.traindesign.model.UnitCosts;
import dev.traindesign.testing.CompetitionData;
import dev.traindesign.testing.Edits;
import dev.traindesign.testing.PaperPlan;
import dev.traindesign.testing.PlannedInstance;
import dev.traindesign.testing.RandomInstances;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UndeliverableBlocksTest {
    private static final String CHAIN = "AB BC CD";

    @Test
    void aBlockThatCanRideHasNoReason() {
        assertThat(UndeliverableBlocks.of(PaperPlan.EXAMPLE)).isEmpty();
        assertThat(UndeliverableBlocks.of(railroad(CHAIN, "AD", "BC"))).isEmpty();
        assertThat(UndeliverableBlocks.of(railroad("AB", "AB", "DD"))).isEmpty();
    }

    @Test
    void stationsThatNoLinksJoin() {
        assertReason(railroad("AB CD", "AB CD", "AD"), Code.NOT_CONNECTED, "no links lead from A to D");
    }

    @Test
    void stationsAndLinksThatNoCrewRuns() {
        assertReason(railroad(CHAIN, "BD", "AD"), Code.OFF_CREW_PATHS, "its origin A is on no crew segment's");
        assertReason(railroad(CHAIN, "AC", "AD"), Code.OFF_CREW_PATHS, "its destination D is on no crew segment's");
        assertReason(railroad(CHAIN, "AB CD", "AD"), Code.OFF_CREW_PATHS, "has a link that no crew runs");
    }

    @Test
    void everyTiedPathCountsAsACrewsPath() {
        assertThat(UndeliverableBlocks.of(railroad("AB BD AC CD", "AD", "BC"))).isEmpty();
    }

    @Test
    void aClosedLinkClosesTheWholeLeg() {
        assertReason(
                Edits.link(railroad(CHAIN, "AD", "AB"), "C", "D", Edits.maxTrains(0)),
                Code.LINKS_CLOSED,
                "allows no trains");
    }

    @Test
    void blocksThatFitNoRoute() {
        Instance square = railroad("AB BD AC CD", "AD", "AD");
        Instance shortByB = Edits.link(square, "A", "B", Edits.maxFeet(BigDecimal.ONE));
        Instance lightByB = Edits.link(square, "A", "B", Edits.maxTons(BigDecimal.ONE));

        assertThat(UndeliverableBlocks.of(shortByB)).isEmpty();
        assertReason(
                Edits.link(shortByB, "C", "D", Edits.maxFeet(BigDecimal.ONE)),
                Code.TOO_LONG,
                "at 10 feet it is too long");
        assertReason(
                Edits.link(lightByB, "C", "D", Edits.maxTons(BigDecimal.ONE)),
                Code.TOO_HEAVY,
                "at 10 tons it is too heavy");
        assertReason(
                Edits.link(shortByB, "C", "D", Edits.maxTons(BigDecimal.ONE)),
                Code.TOO_LONG_OR_HEAVY,
                "too long or too heavy");
    }

    @Test
    void blocksThatNeedMoreWorkEventsOrSwapsThanAllowed() {
        Instance midway = railroad(CHAIN, "AD", "BC");
        Instance overlapping = railroad(CHAIN, "AC BD", "AD");

        assertReason(Edits.limits(midway, new Limits(8, 0, 1)), Code.WORK_EVENT_LIMIT, "the limit of 1");
        assertThat(UndeliverableBlocks.of(Edits.limits(midway, new Limits(8, 0, 2))))
                .isEmpty();
        assertReason(Edits.limits(overlapping, new Limits(8, 0, 4)), Code.SWAP_LIMIT, "the limit of 0");
        assertThat(UndeliverableBlocks.of(Edits.limits(overlapping, new Limits(8, 1, 4))))
                .isEmpty();
    }

    @Test
    void noSearchCarriesABlockThatIsCalledUndeliverable() {
        Set<Code> seen = new HashSet<>();
        for (int seed = 0; seed < 150; seed++) {
            Instance random = RandomInstances.of(seed, 5 + seed % 10, 20);
            Map<String, MissedReason> reasons = UndeliverableBlocks.of(random);
            reasons.values().forEach(reason -> seen.add(reason.code()));
            // Alone on the railroad, and dear to miss, they have every chance.
            BigDecimal one = BigDecimal.ONE;
            Instance alone = Edits.costs(
                    Edits.blocks(
                            random,
                            random.blocks().stream()
                                    .filter(block -> reasons.containsKey(block.id()))
                                    .toList()),
                    new UnitCosts(one, one, one, one, one, one, BigDecimal.valueOf(1_000_000)));

            assertThat(PlannedInstance.solved(alone, 30).plan())
                    .as(random.name())
                    .isEqualTo(Plan.empty(alone));
        }
        assertThat(seen).hasSizeGreaterThanOrEqualTo(6);
    }

    @Test
    void blocksThatNoTrainBetweenTerminalsCanTake() {
        Instance spur = noTerminal(railroad(CHAIN, "AB BC CD", "CD"), "D");

        assertThat(UndeliverableBlocks.of(spur.withLimits(spur.limits().withOwnRules(BigDecimal.valueOf(20), 1))))
                .isEmpty();
        assertReason(
                spur.withLimits(spur.limits().withOwnRules(BigDecimal.valueOf(19), 1)),
                Code.TRAIN_MILES_LIMIT,
                "milesPerTrain of 19");
        assertReason(
                spur.withLimits(spur.limits().withOwnRules(null, 0)), Code.REVERSAL_LIMIT, "reversalsPerTrain of 0");
        assertReason(
                noTerminal(spur.withCrewSegments(List.of(new CrewSegment("C", "D"))), "C"),
                Code.NO_TERMINAL,
                "no terminal");
    }

    @Test
    void blocksThatAYardOrAGradeKeepsOut() {
        Instance swapAtB = railroad("AB BC BD", "AB CD", "AD");

        assertReason(
                Edits.station(swapAtB, "A", a -> a.withOwnRules(true, 0, null, null)),
                Code.TRAINS_WORKED_LIMIT,
                "its origin A");
        assertReason(
                Edits.station(swapAtB, "B", b -> b.withOwnRules(true, 1, null, null)),
                Code.TRAINS_WORKED_LIMIT,
                "needs a swap");
        assertReason(
                Edits.station(swapAtB, "B", b -> b.withOwnRules(true, 2, 0, null)),
                Code.SWAPPED_CARS_LIMIT,
                "no room for 1 car");
        assertReason(Edits.block(swapAtB, "b", b -> b.withOwnRules(null, 0)), Code.SWAP_LIMIT, "its maxSwaps of 0");
        assertThat(UndeliverableBlocks.of(Edits.link(swapAtB, "A", "B", link -> link.withOwnRules(BigDecimal.ONE))))
                .isEmpty();
        assertReason(
                Edits.link(railroad("AB", "AB", "BA"), "A", "B", link -> link.withOwnRules(BigDecimal.ONE)),
                Code.TOO_HEAVY,
                "maxWeightTonsReverse");
    }

    @Test
    void noPlanUnderOwnRulesCarriesABlockThatIsCalledUndeliverable() {
        for (PlannedInstance sample : PlannedInstance.SAMPLES) {
            for (int seed = 0; seed < 20; seed++) {
                Instance ruled = RandomInstances.withOwnRules(sample.instance(), seed);
                Set<String> undeliverable = UndeliverableBlocks.of(ruled).keySet();

                assertThat(new PlanRepair(ruled).repair(sample.plan()).plan().itineraries())
                        .noneMatch(block -> !block.rides().isEmpty() && undeliverable.contains(block.block()));
            }
        }
    }

    private static Instance noTerminal(Instance instance, String station) {
        return Edits.station(instance, station, old -> old.withOwnRules(false, null, null, null));
    }

    @Test
    void dataSet2HasExactlyFive() {
        Instance instance = PaperPlan.instanceIn(CompetitionData.file("ras2011/dataset2.csv"));

        Map<String, MissedReason> reasons = UndeliverableBlocks.of(instance);

        assertThat(reasons).hasSize(5);
        assertThat(instance.blocks().stream()
                        .filter(block -> reasons.containsKey(block.id()))
                        .mapToInt(Block::cars)
                        .sum())
                .isEqualTo(84);
        assertThat(UndeliverableBlocks.of(PaperPlan.instanceIn(CompetitionData.file("ras2011/dataset1.csv"))))
                .isEmpty();
    }

    private static void assertReason(Instance instance, Code code, String cause) {
        MissedReason reason = UndeliverableBlocks.of(instance).get("b");
        assertThat(reason.code()).isEqualTo(code);
        assertThat(reason.undeliverable()).isTrue();
        assertThat(reason.message())
                .startsWith("No plan can carry it, because ")
                .contains(cause);
    }

    /** Stations A to D, with links of ten miles. Links, crew segments and the one block are pairs of letters. */
    private static Instance railroad(String links, String segments, String block) {
        BigDecimal ten = BigDecimal.TEN;
        return new Instance(
                null,
                Stream.of("A", "B", "C", "D").map(id -> new Station(id, ten)).toList(),
                Arrays.stream(links.split(" "))
                        .map(ends -> new Link(ends.substring(0, 1), ends.substring(1), ten, ten, ten, 9))
                        .toList(),
                Arrays.stream(segments.split(" "))
                        .map(ends -> new CrewSegment(ends.substring(0, 1), ends.substring(1)))
                        .toList(),
                List.of(new Block("b", block.substring(0, 1), block.substring(1), 1, ten, ten)),
                PaperPlan.EXAMPLE.costs(),
                PaperPlan.EXAMPLE.limits());
    }
}
