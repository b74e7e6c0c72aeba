package dev.traindesign.format.internal.completion;

import dev.traindesign.evaluation.UndeliverableBlocks;
import dev.traindesign.format.internal.columns.TableKind;
import dev.traindesign.format.internal.tables.Entry;
import dev.traindesign.format.internal.tables.TableInstance;
import dev.traindesign.format.internal.text.SizeGuard;
import dev.traindesign.model.Block;
import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Place;
import dev.traindesign.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Fills the gaps that take the network's paths to fill: crew segments, and blocks that fit in a train. */
public final class NetworkCompletion {
    private static final long MOST_STEPS = 20_000_000;

    private final TableInstance tables;
    private final Assumptions assumptions;
    private final SizeGuard limits;
    private final Function<TableInstance, Instance> validator;
    private final Network network;
    private final PathSearch paths;

    /** The validator gives the instance that the tables hold so far, or throws. */
    public NetworkCompletion(
            TableInstance tables,
            Assumptions assumptions,
            SizeGuard limits,
            Function<TableInstance, Instance> validator) {
        this.tables = tables;
        this.assumptions = assumptions;
        this.limits = limits;
        this.validator = validator;
        this.network = new Network(validator.apply(tables));
        this.paths = new PathSearch(network);
    }

    /** Returns the crew-change stations that were assumed. */
    public List<String> complete() {
        if (tables.has(TableKind.CREW_SEGMENTS)) {
            cutFlows(new FlowCutter(network, paths, network.instance().crewSegments()));
            return List.of();
        }
        CrewSegmentBuilder crews = new CrewSegmentBuilder(network, paths);
        placeCrewChanges(crews);
        crews.build();
        FlowCutter cutter = new FlowCutter(network, paths, crews.segments());
        Map<String, Integer> flowOfBlock = cutFlows(cutter);
        UndeliverableBlocks.within(validator.apply(tables).withCrewSegments(crews.segments()), MOST_STEPS).stream()
                .flatMap(reasons -> reasons.keySet().stream())
                .map(flowOfBlock::get)
                .distinct()
                .sorted()
                .forEach(flow -> cutter.route(flow).ifPresent(crews::crewEachLink));
        limits.checkCount("crewSegments", crews.segments().size(), () -> Place.WHOLE_INPUT);
        for (CrewSegment segment : crews.segments()) {
            Entry entry = new Entry(Entry.Origin.NOWHERE);
            entry.values().put("from", segment.from()).put("to", segment.to());
            tables.entries(TableKind.CREW_SEGMENTS).add(entry);
        }
        assumptions.add(
                Place.WHOLE_INPUT,
                CrewSegmentBuilder.GAP,
                "Each crew-change station was joined to the next in every direction, which makes "
                        + Assumptions.count(crews.segments().size(), "segment") + ".",
                CrewSegmentBuilder.REMEDY);
        if (!crews.added().isEmpty()) {
            assumptions.add(
                    tables.place(TableKind.STATIONS),
                    "Not all traffic could move between the crew-change stations in the files.",
                    "Crews were assumed to change at "
                            + Assumptions.count(crews.added().size(), "further station") + ": "
                            + Assumptions.listed(crews.added()) + ".",
                    "Mark the right ones in the stations' column \"Crew change\"");
        }
        return List.copyOf(crews.added());
    }

    private void placeCrewChanges(CrewSegmentBuilder crews) {
        List<Entry> stations = tables.entries(TableKind.STATIONS);
        int[] marked = IntStream.range(0, stations.size())
                .filter(i -> stations.get(i).values().path("crewChange").asBoolean(false))
                .toArray();
        Arrays.stream(marked).forEach(crews::changeAt);
        if (marked.length == 0) {
            crews.spreadChanges(assumptions.value(
                    Assumptions.CREW_MILES,
                    tables.place(TableKind.STATIONS),
                    "The files mark no crew-change station.",
                    " miles as a crew's run"));
        }
    }

    /** Returns the number of each block's flow, by the block's id. */
    private Map<String, Integer> cutFlows(FlowCutter cutter) {
        List<Entry> blocks = tables.entries(TableKind.BLOCKS);
        List<Entry> flows = List.copyOf(blocks);
        List<Block> validated = network.instance().blocks();
        Set<String> ids = validated.stream().map(Block::id).collect(Collectors.toCollection(HashSet::new));
        Map<String, Integer> flowOfBlock = new HashMap<>();
        List<String> cut = new ArrayList<>();
        blocks.clear();
        for (int flow = 0; flow < flows.size(); flow++) {
            int parts = cutter.parts(flow);
            Entry entry = flows.get(flow);
            limits.checkCount(
                    "blocks", blocks.size() + parts, () -> entry.origin().place());
            for (Entry block : parts == 1 ? List.of(entry) : FlowCutter.cut(entry, validated.get(flow), parts, ids)) {
                blocks.add(block);
                flowOfBlock.put(block.text("id"), flow);
            }
            if (parts > 1) {
                cut.add(entry.text("id"));
            }
        }
        if (!cut.isEmpty()) {
            assumptions.add(
                    tables.place(TableKind.BLOCKS),
                    "No train can take the whole of " + Assumptions.count(cut.size(), "flow") + ": "
                            + Assumptions.listed(cut) + ".",
                    "Their cars were shared evenly among " + (blocks.size() - flows.size() + cut.size())
                            + " blocks, such as " + Fault.printable(cut.get(0)) + "-1.",
                    "Split them in the files, or raise the links' limits");
        }
        return flowOfBlock;
    }
}
