package dev.traindesign.solver.paper;

/** A block's stay on a train, between two positions of its route. */
record LiveRide(LiveTrain train, int pickup, int setOut) {}
