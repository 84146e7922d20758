#pragma once

/// How small is nothing. Each is a share of the size of what is being measured, or the sine of an angle, so that no
/// answer depends on the units. `Structure::tolerance`, which judges rank, grows with distance from the origin instead.
namespace bowline::tolerances {

/// A few operations on doubles lose this much.
constexpr double last_digits = 1e-14;
/// A long sum loses this much, so a result that is smaller is shown and stored as exactly zero.
constexpr double summed = 1e-13;
/// Two ways of working out one place or length differ by less than this.
constexpr double coincident = 1e-12;
/// A force comes out of a whole solution or construction with this much noise.
constexpr double solved = 1e-11;
/// The two methods agree to this, so anything smaller can decide nothing.
constexpr double negligible = 1e-9;
/// For what has been through several solutions or edits, each of which may add a negligible error.
constexpr double reworked = 1e-7;
/// Less than a pixel at any zoom: such a length, angle or motion is not worth drawing or naming.
constexpr double invisible = 1e-6;
/// The width of a fine pencil line on a sheet. Lines that cut more finely than this give no usable point.
constexpr double fine_line = 1e-3;
/// Numbers typed to three figures may miss what they stand for by this.
constexpr double typed = 5e-3;

/// No share, but a floor that keeps a quotient finite.
constexpr double least_divisor = 1e-200;

}  // namespace bowline::tolerances
