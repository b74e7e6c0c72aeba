package dev.traindesign.model;

/** A block's stay on one train, between two positions of its route. */
public record Ride(String train, int pickupIndex, int setOutIndex) {}
