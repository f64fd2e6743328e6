package com.example.orchard.frost;

import com.example.orchard.Plot;

/// Keeps a [Frost] off the blossom.
public interface Cover {
    /// Covers a plot for some nights.
    void spread(Plot plot, int nights);

    /// Whether the blossom under it survives.
    boolean withstands(Frost frost);

    /// Takes it off again.
    default void fold() {}
}
