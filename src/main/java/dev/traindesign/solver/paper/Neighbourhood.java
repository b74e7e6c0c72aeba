package dev.traindesign.solver.paper;

/** The paper's three ways to deliver a block that has been taken off its trains. */
enum Neighbourhood {
    /** Alone on new trains, along its shortest path. */
    N1,
    /** Over a shortest route on other existing trains. */
    N2,
    /** Over a shortest route on at least one other existing train and at least one new one. */
    N3
}
