/**
 */
package org.marey.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Train Link</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Ties a time of one train to a time of another: the second less the first lies from min to max.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.marey.model.TrainLink#getKind <em>Kind</em>}</li>
 *   <li>{@link org.marey.model.TrainLink#getMin <em>Min</em>}</li>
 *   <li>{@link org.marey.model.TrainLink#getMax <em>Max</em>}</li>
 *   <li>{@link org.marey.model.TrainLink#isRepeated <em>Repeated</em>}</li>
 *   <li>{@link org.marey.model.TrainLink#getFrom <em>From</em>}</li>
 *   <li>{@link org.marey.model.TrainLink#getTo <em>To</em>}</li>
 * </ul>
 *
 * @see org.marey.model.MareyPackage#getTrainLink()
 * @model
 * @generated
 */
public interface TrainLink extends EObject {
	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * The default value is <code>"turn"</code>.
	 * The literals are from the enumeration {@link org.marey.model.LinkKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see org.marey.model.LinkKind
	 * @see #setKind(LinkKind)
	 * @see org.marey.model.MareyPackage#getTrainLink_Kind()
	 * @model default="turn"
	 * @generated
	 */
	LinkKind getKind();

	/**
	 * Sets the value of the '{@link org.marey.model.TrainLink#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see org.marey.model.LinkKind
	 * @see #getKind()
	 * @generated
	 */
	void setKind(LinkKind value);

	/**
	 * Returns the value of the '<em><b>Min</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Min</em>' attribute.
	 * @see #setMin(int)
	 * @see org.marey.model.MareyPackage#getTrainLink_Min()
	 * @model
	 * @generated
	 */
	int getMin();

	/**
	 * Sets the value of the '{@link org.marey.model.TrainLink#getMin <em>Min</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Min</em>' attribute.
	 * @see #getMin()
	 * @generated
	 */
	void setMin(int value);

	/**
	 * Returns the value of the '<em><b>Max</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Null for no limit.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Max</em>' attribute.
	 * @see #setMax(Integer)
	 * @see org.marey.model.MareyPackage#getTrainLink_Max()
	 * @model
	 * @generated
	 */
	Integer getMax();

	/**
	 * Sets the value of the '{@link org.marey.model.TrainLink#getMax <em>Max</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Max</em>' attribute.
	 * @see #getMax()
	 * @generated
	 */
	void setMax(Integer value);

	/**
	 * Returns the value of the '<em><b>Repeated</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether it also holds for the later trains of two series, each time that both have moved on by the same time.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Repeated</em>' attribute.
	 * @see #setRepeated(boolean)
	 * @see org.marey.model.MareyPackage#getTrainLink_Repeated()
	 * @model
	 * @generated
	 */
	boolean isRepeated();

	/**
	 * Sets the value of the '{@link org.marey.model.TrainLink#isRepeated <em>Repeated</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Repeated</em>' attribute.
	 * @see #isRepeated()
	 * @generated
	 */
	void setRepeated(boolean value);

	/**
	 * Returns the value of the '<em><b>From</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>From</em>' containment reference.
	 * @see #setFrom(LinkEnd)
	 * @see org.marey.model.MareyPackage#getTrainLink_From()
	 * @model containment="true" required="true"
	 *        extendedMetaData="kind='element' name='from'"
	 * @generated
	 */
	LinkEnd getFrom();

	/**
	 * Sets the value of the '{@link org.marey.model.TrainLink#getFrom <em>From</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>From</em>' containment reference.
	 * @see #getFrom()
	 * @generated
	 */
	void setFrom(LinkEnd value);

	/**
	 * Returns the value of the '<em><b>To</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>To</em>' containment reference.
	 * @see #setTo(LinkEnd)
	 * @see org.marey.model.MareyPackage#getTrainLink_To()
	 * @model containment="true" required="true"
	 *        extendedMetaData="kind='element' name='to'"
	 * @generated
	 */
	LinkEnd getTo();

	/**
	 * Sets the value of the '{@link org.marey.model.TrainLink#getTo <em>To</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>To</em>' containment reference.
	 * @see #getTo()
	 * @generated
	 */
	void setTo(LinkEnd value);

} // TrainLink
