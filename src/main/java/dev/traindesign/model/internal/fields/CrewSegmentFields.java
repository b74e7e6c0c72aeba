package dev.traindesign.model.internal.fields;

import dev.traindesign.model.CrewSegment;

/** The fields of a crew segment. */
public final class CrewSegmentFields {

    public static final Fields<CrewSegment> ALL = new Fields<>(
            CrewSegment.class,
            "Two end points, between which crews run either way on a shortest path",
            CrewSegmentFields::create);

    public static final Field<CrewSegment, String> FROM = ALL.add("from", CrewSegment::from, Kind.STATION)
            .described("The id of the station at one end")
            .headed("Node1|Origin|Station1|Node A|Station A|End point 1|Terminal 1|Home terminal|Home|" + Ends.FROM)
            .key()
            .essential();

    public static final Field<CrewSegment, String> TO = ALL.add("to", CrewSegment::to, Kind.STATION)
            .described("The id of the station at the other end")
            .headed(
                    "Node2|Destination|Station2|Node B|Station B|End point 2|Terminal 2|Away terminal|Away|Away from home terminal|"
                            + Ends.TO)
            .key()
            .essential();

    private CrewSegmentFields() {}

    private static CrewSegment create(Fields.Builder<CrewSegment> values) {
        return new CrewSegment(values.get(FROM), values.get(TO));
    }
}
