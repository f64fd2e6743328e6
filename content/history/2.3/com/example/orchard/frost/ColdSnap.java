package com.example.orchard.frost;

import com.example.orchard.Plot;
import java.util.List;

public record ColdSnap(int degrees) {
    public static final int KILLING = -3;

    public List<Plot> endangered(List<Plot> plots) {
        return plots;
    }

    public boolean isHarmless() {
        return degrees >= KILLING;
    }
}
