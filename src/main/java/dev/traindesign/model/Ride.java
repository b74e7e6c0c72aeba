package dev.traindesign.model;

import dev.traindesign.model.internal.fields.RideFields;

/** A block's stay on one train, between two positions of its route. */
public record Ride(String train, int pickupIndex, int setOutIndex) {
    public Ride withTrain(String id) {
        return RideFields.TRAIN.with(this, id);
    }
}
