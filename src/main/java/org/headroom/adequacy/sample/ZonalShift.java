package org.headroom.adequacy.sample;

/** A linear map from a point, such as some localities' requirements in MW, to the perfect capacity that each zone gains. */
public interface ZonalShift {

    /** In watts, for each of the network's zones. */
    long[] adjustments(double[] point);

    /** The watts that a set of zones gains for each unit of each coordinate. */
    double[] slopes(long zones);

    /** The zones whose capacity moves. */
    long shiftedZones();
}
