"""Tolerance rings: torque joints, bearing seats, knobs and lever fixings."""
