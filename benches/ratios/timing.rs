//! Timing two pieces of work against each other.

use std::time::{Duration, Instant};

const ROUNDS: usize = 15;
const ROUND_LENGTH: Duration = Duration::from_millis(8);

/// One pass over `items` inputs.
pub struct Work<'a> {
    items: usize,
    pass: Box<dyn FnMut() + 'a>,
}

impl<'a> Work<'a> {
    pub fn new(items: usize, pass: impl FnMut() + 'a) -> Self {
        Self { items, pass: Box::new(pass) }
    }

    /// Calls `function` on each input in turn, and stores the results.
    pub fn each<A: Copy, B: 'a>(inputs: &'a [A], function: impl Fn(A) -> B + 'a) -> Self {
        let mut outputs: Vec<B> = inputs.iter().map(|&input| function(input)).collect();
        Self::new(inputs.len(), move || crate::angles::each(inputs, &mut outputs, &function))
    }

    fn nanoseconds_per_item(&mut self) -> f64 {
        let (start, mut items) = (Instant::now(), 0);
        while start.elapsed() < ROUND_LENGTH {
            (self.pass)();
            items += self.items;
        }
        start.elapsed().as_secs_f64() * 1e9 / items as f64
    }
}

pub fn heading(title: &str) {
    println!(
        "\n| {title} | ns | peer | its ns | speed ratio | target |\n|---|--:|---|--:|--:|---|"
    );
}

/// Prints the median times of alternating rounds, and how many times faster `ours` is.
pub fn compare(name: &str, mut ours: Work, peer_name: &str, mut peer: Work, target: Option<f64>) {
    let (mut our_times, mut peer_times): (Vec<_>, Vec<_>) =
        (0..ROUNDS).map(|_| (ours.nanoseconds_per_item(), peer.nanoseconds_per_item())).unzip();
    let (our_time, peer_time) = (median(&mut our_times), median(&mut peer_times));
    let ratio = peer_time / our_time;
    let verdict = match target {
        Some(target) if ratio >= target => format!("{target:.2}, met"),
        Some(target) => format!("{target:.2}, **missed**"),
        None => String::new(),
    };
    println!("| {name} | {our_time:.2} | {peer_name} | {peer_time:.2} | {ratio:.2} | {verdict} |");
}

fn median(times: &mut [f64]) -> f64 {
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}
