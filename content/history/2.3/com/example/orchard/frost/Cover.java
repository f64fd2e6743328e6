package com.example.orchard.frost;

import com.example.orchard.Plot;

public interface Cover {
    void spread(Plot plot);

    boolean withstands(ColdSnap frost);
}
