//! Rotating a polygon in fixed point: `cargo run --example polygon`.
//!
//! Truncation always moves a point toward the origin, so many small turns shrink the figure. One
//! turn by the whole angle does not.

use datatron::Bcd10;

/// Millimetres, to a ten-thousandth.
type Length = Bcd10<4>;
type Degrees = Bcd10<2>;

fn rotated([x, y]: [Length; 2], angle: Degrees) -> [Length; 2] {
    let (sin, cos) = (angle.sin_degrees(), angle.cos_degrees());
    [x.mul_scaled(cos) - y.mul_scaled(sin), x.mul_scaled(sin) + y.mul_scaled(cos)]
}

fn describe([x, y]: [Length; 2]) -> String {
    let (x, y) = (x.normalize(), y.normalize());
    // The angle in degrees needs three digits before the point.
    let bearing = y.atan2(x).rescale::<7>().expect("it is at most π").to_degrees().round_dp(2);
    format!("({x:>9}, {y:>9})  {:>8} at {bearing:>7.2}°", x.hypot(y))
}

fn main() {
    let triangle =
        [["100", "0"], ["-30", "40"], ["-50", "-120"]].map(|point| point.map(Length::lit));
    println!("{:<46}in 90 turns of 1°", "in one turn of 90°");
    for corner in triangle {
        let at_once = rotated(corner, Degrees::lit("90"));
        let by_steps = (0..90).fold(corner, |point, _| rotated(point, Degrees::ONE));
        println!("{}  {}", describe(at_once), describe(by_steps));
        assert_eq!(at_once, [-corner[1], corner[0]]);
    }
}
