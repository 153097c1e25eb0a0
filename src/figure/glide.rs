//! The frames between two pictures. Edges are drawn from each frame's own positions,
//! so they cannot come loose from their nodes.

use std::collections::HashMap;

use super::{Camera, Id, Picture, Point, Rect};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spot {
    pub id: Id,
    pub at: Point,
    pub opacity: f64,
}

/// Where everything is at one instant.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Frame {
    /// One for each mark of the picture.
    pub marks: Vec<Spot>,
    pub camera: Camera,
    pub work_area: Option<Rect>,
    /// The id of the mark that the marker makes for, and where it is.
    pub marker: Option<(usize, Point)>,
}

impl Frame {
    pub fn at_rest(picture: &Picture, camera: Camera) -> Frame {
        Frame {
            marks: picture.marks.iter().map(|mark| Spot { id: mark.id, at: mark.at, opacity: 1.0 }).collect(),
            camera,
            work_area: picture.work_area,
            marker: picture.marker.map(|index| (picture.marks[index].id, picture.marks[index].at)),
        }
    }

    /// The frame at `time`, from 0 to 1, on the way from this one to `picture`.
    pub fn towards(&self, picture: &Picture, camera: Camera, time: f64) -> Frame {
        let share = time * time * (3.0 - 2.0 * time);
        let before: HashMap<Id, Spot> = self.marks.iter().map(|spot| (spot.id, *spot)).collect();

        let mut frame = Frame::at_rest(picture, self.camera.towards(camera, share));
        let mut starts: Vec<Spot> = Vec::new();
        for (mark, spot) in picture.marks.iter().zip(&mut frame.marks) {
            // A new node fades in where it belongs, which is beside its parent if that is on the move.
            let with_parent = mark.edge.map(|edge| starts[edge.parent].at - picture.marks[edge.parent].at);
            let new = Spot { at: mark.at + with_parent.unwrap_or_default(), opacity: 0.0, ..*spot };
            let start = before.get(&spot.id).copied().unwrap_or(new);
            spot.at = start.at.towards(spot.at, share);
            spot.opacity = start.opacity + (1.0 - start.opacity) * share;
            starts.push(start);
        }
        if let Some((start, end)) = self.work_area.zip(frame.work_area) {
            frame.work_area = Some(start.towards(end, share));
        }
        frame.marker = picture
            .marker
            .map(|index| (picture.marks[index].id, self.marker_at(picture, index, &frame, share)));
        frame
    }

    /// Where the picture's headings are. That of the work area goes with it.
    pub fn headings(&self, picture: &Picture) -> impl Iterator<Item = Point> {
        let areas = self.work_area.zip(picture.work_area);
        picture.headings.iter().enumerate().map(move |(index, heading)| match areas {
            Some((now, at_rest)) if index == 0 => heading.at + (now.corner - at_rest.corner),
            _ => heading.at,
        })
    }

    /// The marker runs along the edges: on from where it stood if that is above, and else from the root.
    fn marker_at(&self, picture: &Picture, target: usize, frame: &Frame, share: f64) -> Point {
        let stood_on = self.marker.and_then(|(id, _)| picture.index_of(id));
        let mut route: Vec<usize> = picture.climb(target).collect();
        match stood_on {
            Some(below) if picture.marks[below].edge.is_some_and(|edge| edge.parent == target) => {
                route = vec![target, below]
            }
            _ => route.truncate(
                route
                    .iter()
                    .position(|&index| Some(index) == stood_on)
                    .map_or(route.len(), |place| place + 1),
            ),
        }
        let edges_left = (route.len() - 1) as f64 * (1.0 - share);
        let at = |place: usize| frame.marks[route[place.min(route.len() - 1)]].at;
        at(edges_left as usize).towards(at(edges_left as usize + 1), edges_left.fract())
    }
}
