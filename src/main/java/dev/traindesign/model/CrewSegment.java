package dev.traindesign.model;

/** A pair of end points, between which crews run either way along a shortest path. */
public record CrewSegment(String from, String to) {}
