package dev.traindesign.format;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.traindesign.model.Replanning;
import dev.traindesign.model.Solution;
import dev.traindesign.model.Solution.CrewImbalance;
import dev.traindesign.model.Solution.LinkUse;
import dev.traindesign.model.Solution.TrainImbalance;
import dev.traindesign.model.internal.EarlySolutions;
import dev.traindesign.model.internal.costs.CostComponent;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Solution",
        description = "A feasible plan with its cost, totals and bounds. It is accepted wherever a plan is.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record SolutionJson(
        @Schema(requiredMode = REQUIRED, description = "The cost, by component.")
        CostJson cost,

        @Schema(requiredMode = REQUIRED, description = "Proven: no plan of the instance costs less (money).")
        BigDecimal lowerBound,

        @Schema(
                description =
                        "100 × (total − lowerBound) / lowerBound, rounded up (percent). Absent if the bound is 0 and the cost is not.")
        @Nullable
        BigDecimal gapPercent,

        @Schema(
                requiredMode = REQUIRED,
                description =
                        "The paper's bound σ (money). It is no proof where missing a block is cheaper than carrying it.")
        BigDecimal paperBound,

        @Schema(description = "Present if the search had a start plan or pinned trains.") @Nullable
        ReplanningJson replanning,

        @Schema(requiredMode = REQUIRED, description = "The trains.")
        List<SolutionTrainJson> trains,

        @Schema(requiredMode = REQUIRED, description = "Every block, in the instance's order.")
        List<SolutionBlockJson> blocks,

        @Schema(requiredMode = REQUIRED, description = "Each crew segment that a train runs.")
        List<CrewImbalanceJson> crewImbalances,

        @Schema(requiredMode = REQUIRED, description = "Each station where a train starts or ends.")
        List<TrainImbalanceJson> trainImbalances,

        @Schema(requiredMode = REQUIRED, description = "Every link, in the instance's order.")
        List<LinkUseJson> links,

        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        @Schema(description = "Each station that has a capacity. Absent if none has.")
        @Nullable
        List<YardUseJson> yards,

        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        @Schema(description = "The limits of yards, links and routes that leave no more room. Absent if none does.")
        @Nullable
        List<LimitReachedJson> limitsReached,

        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        @Schema(
                description =
                        "The instance's fields that paperBound takes no account of, since σ knows only the competition's problem. Absent if there are none.")
        @Nullable
        List<String> paperBoundIgnores,

        @Schema(description = "What every plan pays for the blocks that none can carry (money).") @Nullable
        BigDecimal undeliverableCost,

        @Schema(
                description =
                        "The gap once undeliverableCost is taken out of both the total and the bound (percent). Absent if that leaves no bound but some cost.")
        @Nullable
        BigDecimal avoidableGapPercent,

        @Schema(
                description =
                        "Only in an itemized solution: how many trains, miles, hours and so on lie behind each component of the cost, under its name.")
        @Nullable
        Map<String, BigDecimal> quantities) {

    public SolutionJson(
            CostJson cost,
            BigDecimal lowerBound,
            @Nullable BigDecimal gapPercent,
            BigDecimal paperBound,
            @Nullable ReplanningJson replanning,
            List<SolutionTrainJson> trains,
            List<SolutionBlockJson> blocks,
            List<CrewImbalanceJson> crewImbalances,
            List<TrainImbalanceJson> trainImbalances,
            List<LinkUseJson> links,
            @Nullable List<YardUseJson> yards,
            @Nullable List<LimitReachedJson> limitsReached,
            @Nullable List<String> paperBoundIgnores,
            @Nullable BigDecimal undeliverableCost,
            @Nullable BigDecimal avoidableGapPercent) {
        this(
                cost,
                lowerBound,
                gapPercent,
                paperBound,
                replanning,
                trains,
                blocks,
                crewImbalances,
                trainImbalances,
                links,
                yards,
                limitsReached,
                paperBoundIgnores,
                undeliverableCost,
                avoidableGapPercent,
                null);
    }

    public SolutionJson(
            CostJson cost,
            BigDecimal lowerBound,
            @Nullable BigDecimal gapPercent,
            BigDecimal paperBound,
            @Nullable ReplanningJson replanning,
            List<SolutionTrainJson> trains,
            List<SolutionBlockJson> blocks,
            List<CrewImbalanceJson> crewImbalances,
            List<TrainImbalanceJson> trainImbalances,
            List<LinkUseJson> links) {
        this(
                cost,
                lowerBound,
                gapPercent,
                paperBound,
                replanning,
                trains,
                blocks,
                crewImbalances,
                trainImbalances,
                links,
                null,
                null,
                null,
                null,
                null);
    }

    public static SolutionJson of(Solution solution) {
        return of(solution, null);
    }

    public static SolutionJson withQuantities(Solution solution) {
        Map<String, BigDecimal> quantities = new LinkedHashMap<>();
        CostComponent.of(solution.cost())
                .forEach(component -> quantities.put(
                        component.key(),
                        new BigDecimal(component.quantity(solution).toString())));
        return of(solution, quantities);
    }

    private static SolutionJson of(Solution solution, @Nullable Map<String, BigDecimal> quantities) {
        Replanning replanning = solution.replanning();
        return new SolutionJson(
                CostJson.of(solution.cost()),
                solution.lowerBound(),
                solution.gapPercent(),
                solution.paperBound(),
                replanning == null ? null : ReplanningJson.of(replanning),
                solution.trains().stream().map(SolutionTrainJson::of).toList(),
                solution.blocks().stream().map(SolutionBlockJson::of).toList(),
                solution.crewImbalances().stream().map(CrewImbalanceJson::of).toList(),
                solution.trainImbalances().stream().map(TrainImbalanceJson::of).toList(),
                solution.links().stream().map(LinkUseJson::of).toList(),
                solution.yards().stream().map(YardUseJson::of).toList(),
                solution.limitsReached().stream().map(LimitReachedJson::of).toList(),
                solution.paperBoundIgnores(),
                solution.undeliverableCost(),
                solution.avoidableGapPercent(),
                quantities);
    }

    /** For a solution that this program wrote. A user's is read as a plan, and checked. */
    public Solution toSolution() {
        List<Solution.BlockDetail> details =
                blocks.stream().map(SolutionBlockJson::toDetail).toList();
        return new Solution(
                cost.toCost(),
                lowerBound,
                paperBound,
                replanning == null ? null : replanning.toReplanning(),
                trains.stream().map(SolutionTrainJson::toDetail).toList(),
                details,
                crewImbalances.stream().map(CrewImbalanceJson::toImbalance).toList(),
                trainImbalances.stream().map(TrainImbalanceJson::toImbalance).toList(),
                links.stream().map(LinkUseJson::toUse).toList(),
                orNone(yards).stream().map(YardUseJson::toUse).toList(),
                orNone(limitsReached).stream().map(LimitReachedJson::toLimit).toList(),
                orNone(paperBoundIgnores),
                undeliverableCost != null
                        ? undeliverableCost
                        : EarlySolutions.undeliverableCost(cost.toCost(), details, orNone(paperBoundIgnores)));
    }

    private static <T> List<T> orNone(@Nullable List<T> items) {
        return items == null ? List.of() : items;
    }

    @Schema(name = "CrewImbalance", description = "The legs run each way on a crew segment.")
    public record CrewImbalanceJson(
            @Schema(requiredMode = REQUIRED, description = "The id of the segment's first end point.")
            String from,

            @Schema(requiredMode = REQUIRED, description = "The id of its other end point.")
            String to,

            @Schema(requiredMode = REQUIRED, description = "The number of legs from the first end point to the other.")
            int forwardLegs,

            @Schema(requiredMode = REQUIRED, description = "The number of legs the other way.")
            int reverseLegs,

            @Schema(requiredMode = REQUIRED, description = "The difference between the two (legs).")
            int imbalance) {
        static CrewImbalanceJson of(CrewImbalance crews) {
            return new CrewImbalanceJson(
                    crews.from(), crews.to(), crews.forwardLegs(), crews.reverseLegs(), crews.imbalance());
        }

        CrewImbalance toImbalance() {
            return new CrewImbalance(from, to, forwardLegs, reverseLegs);
        }
    }

    @Schema(name = "TrainImbalance", description = "The trains that start and end at a station.")
    public record TrainImbalanceJson(
            @Schema(requiredMode = REQUIRED, description = "The station's id.")
            String station,

            @Schema(requiredMode = REQUIRED, description = "The number of trains that start here.")
            int trainsStarting,

            @Schema(requiredMode = REQUIRED, description = "The number of trains that end here.")
            int trainsEnding,

            @Schema(requiredMode = REQUIRED, description = "The difference between the two (trains).")
            int imbalance) {
        static TrainImbalanceJson of(TrainImbalance trains) {
            return new TrainImbalanceJson(
                    trains.station(), trains.trainsStarting(), trains.trainsEnding(), trains.imbalance());
        }

        TrainImbalance toImbalance() {
            return new TrainImbalance(station, trainsStarting, trainsEnding);
        }
    }

    @Schema(name = "LinkUse", description = "The traffic on a link.")
    public record LinkUseJson(
            @Schema(requiredMode = REQUIRED, description = "The id of the link's first station.")
            String from,

            @Schema(requiredMode = REQUIRED, description = "The id of its other station.")
            String to,

            @Schema(
                    requiredMode = REQUIRED,
                    description = "The number of train passages from the first station to the other.")
            int forwardTrains,

            @Schema(requiredMode = REQUIRED, description = "The number of train passages the other way.")
            int reverseTrains,

            @Schema(requiredMode = REQUIRED, description = "The link's limit (train passages).")
            int maxTrains,

            @Schema(
                    requiredMode = REQUIRED,
                    description = "Whether the passages reach the limit, as the instance counts them.")
            boolean atLimit,

            @Schema(
                    requiredMode = REQUIRED,
                    description = "The number of cars carried from the first station to the other.")
            long forwardCars,

            @Schema(requiredMode = REQUIRED, description = "The number of cars carried the other way.")
            long reverseCars) {
        static LinkUseJson of(LinkUse use) {
            return new LinkUseJson(
                    use.from(),
                    use.to(),
                    use.forwardTrains(),
                    use.reverseTrains(),
                    use.maxTrains(),
                    use.atLimit(),
                    use.forwardCars(),
                    use.reverseCars());
        }

        LinkUse toUse() {
            return new LinkUse(from, to, forwardTrains, reverseTrains, maxTrains, atLimit, forwardCars, reverseCars);
        }
    }

    @Schema(name = "YardUse", description = "The work at a station, and its capacity.")
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record YardUseJson(
            @Schema(description = "The station's id.", requiredMode = REQUIRED)
            String station,

            @Schema(description = "The number of starts, ends and work events here.", requiredMode = REQUIRED)
            int trainsWorked,

            @Schema(description = "Their limit (trains). Absent if there is none.") @Nullable
            Integer maxTrainsWorked,

            @Schema(description = "The cars that swap here, once for each swap.", requiredMode = REQUIRED)
            long swappedCars,

            @Schema(description = "Their limit (cars). Absent if there is none.") @Nullable
            Integer maxSwappedCars) {
        static YardUseJson of(Solution.YardUse use) {
            return new YardUseJson(
                    use.station(), use.trainsWorked(), use.maxTrainsWorked(), use.swappedCars(), use.maxSwappedCars());
        }

        Solution.YardUse toUse() {
            return new Solution.YardUse(station, trainsWorked, maxTrainsWorked, swappedCars, maxSwappedCars);
        }
    }

    @Schema(name = "LimitReached", description = "A limit that leaves the plan no more room.")
    public record LimitReachedJson(
            @Schema(
                    description = "The limit's field in the instance, such as maxTrainsWorked.",
                    requiredMode = REQUIRED)
            String rule,

            @Schema(
                    description = "Where it is reached: a station's id, a link's two ends, or a train's id.",
                    requiredMode = REQUIRED)
            List<String> at,

            @Schema(description = "What the plan uses, in the limit's unit.", requiredMode = REQUIRED)
            BigDecimal used,

            @Schema(description = "The limit (trains, cars, miles or reversals).", requiredMode = REQUIRED)
            BigDecimal limit,

            @Schema(description = "The same, as a sentence.", requiredMode = REQUIRED)
            String message) {
        static LimitReachedJson of(Solution.LimitReached reached) {
            return new LimitReachedJson(
                    reached.rule(), reached.at(), reached.used(), reached.limit(), reached.message());
        }

        Solution.LimitReached toLimit() {
            return new Solution.LimitReached(rule, at, used, limit, message);
        }
    }
}
