package dev.traindesign.evaluation.internal.limits;

/** What is done at a station. A block counts as swapped once for each swap. */
public record YardWork(long starts, long ends, long workEvents, Consist swapped) {
    public static final YardWork NONE = new YardWork(0, 0, 0, Consist.NONE);
    public static final YardWork START = new YardWork(1, 0, 0, Consist.NONE);
    public static final YardWork END = new YardWork(0, 1, 0, Consist.NONE);
    public static final YardWork WORK_EVENT = ofWorkEvents(1);

    public static YardWork ofWorkEvents(int count) {
        return new YardWork(0, 0, count, Consist.NONE);
    }

    public static YardWork ofSwap(Consist swapped) {
        return new YardWork(0, 0, 0, swapped);
    }

    public YardWork plus(YardWork other) {
        return new YardWork(
                starts + other.starts, ends + other.ends, workEvents + other.workEvents, swapped.plus(other.swapped));
    }

    public long trainsWorked() {
        return starts + ends + workEvents;
    }
}
