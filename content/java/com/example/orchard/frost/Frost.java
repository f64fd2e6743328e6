package com.example.orchard.frost;

import com.example.orchard.Plot;
import com.example.orchard.weather.Forecast;
import java.util.List;

/// A cold night, as a [Forecast] warns of it.
///
/// This page comes from a *Java source* with Markdown comments.
///
/// | Degrees  | Blossom |
/// |----------|---------|
/// | above -2 | safe    |
/// | below -2 | lost    |
///
/// @param degrees the lowest temperature, in Celsius
/// @since 2.3
public record Frost(int degrees) {
    /// Below {@value} degrees a frost is a {@index "killing frost"}.
    public static final int KILLING = -2;

    /// Picks the plots that need a cover, and keeps [their order][List#get(int)].
    ///
    /// ```java
    /// frost.endangered(plots).forEach(System.out::println);
    /// ```
    ///
    /// @param plots the plots to look at
    /// @return all of them below [#KILLING], and else none
    public List<Plot> endangered(List<Plot> plots) {
        return degrees < KILLING ? plots : List.of();
    }
}
